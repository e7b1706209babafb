import { randomUUID } from "node:crypto";
import { existsSync, mkdirSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileError } from "./file-error.js";

function replaceFile(path: string, text: string, mode?: number): void {
  const draft = join(dirname(path), `.venuespec-${randomUUID()}.tmp`);
  try {
    writeFileSync(draft, text, { flag: "wx", mode });
    renameSync(draft, path);
  } catch (error) {
    rmSync(draft, { force: true });
    throw error;
  }
}

/** Node's recursive mkdir never returns where a file system answers "no such folder" for one that exists, as /proc does. */
function makeFolder(path: string): void {
  if (existsSync(path) || dirname(path) === path) return;
  makeFolder(dirname(path));
  try {
    mkdirSync(path);
  } catch (error) {
    // Another shard may have made it in the meantime.
    if (!existsSync(path)) throw error;
  }
}

/** Writes the file whole or not at all, and makes its folder if need be. */
export function writeFileWhole(path: string, text: string): void {
  try {
    const existing = statSync(path, { throwIfNoEntry: false });
    if (existing === undefined) {
      makeFolder(dirname(path));
      replaceFile(path, text);
    } else if (existing.isFile()) replaceFile(realpathSync(path), text, existing.mode);
    // A pipe or a device, such as /dev/stdout, must not be replaced.
    else writeFileSync(path, text);
  } catch (error) {
    throw fileError(`write ${path}`, error);
  }
}

import { randomUUID } from "node:crypto";
import { mkdirSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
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

/** Writes the file whole or not at all, and makes its folder if need be. */
export function writeFileWhole(path: string, text: string): void {
  try {
    const existing = statSync(path, { throwIfNoEntry: false });
    if (existing === undefined) {
      mkdirSync(dirname(path), { recursive: true });
      replaceFile(path, text);
    } else if (existing.isFile()) replaceFile(realpathSync(path), text, existing.mode);
    // A pipe or a device, such as /dev/stdout, must not be replaced.
    else writeFileSync(path, text);
  } catch (error) {
    throw fileError(`write ${path}`, error);
  }
}

import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import writeFileAtomic from "write-file-atomic";
import { attempt } from "./file-error.js";
import { requireWritable } from "./guard.js";
import { realPathOf, standardStreamAt, statusOf } from "./identity.js";
import { printText } from "./print.js";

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

/** Writes the file whole or not at all, and makes its folder if need be. It never overwrites a protected input. */
export function writeFileWhole(path: string, text: string): void {
  requireWritable(path);
  const stream = standardStreamAt(path);
  attempt(`write ${path}`, () => {
    // To open it again would write over what has been printed.
    if (stream !== undefined) printText(text, stream);
    else if (statusOf(path)?.isFile() === false) writeFileSync(path, text);
    else {
      makeFolder(dirname(path));
      // The library writes once, and would take a short write on a full disk for a whole one.
      writeFileAtomic.sync(realPathOf(path), "", {
        fsync: false,
        tmpfileCreated: (draft) => writeFileSync(draft, text),
      });
    }
  });
}

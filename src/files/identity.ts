import { type BigIntStats, fstatSync, readlinkSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";

/** As many as Linux follows. */
const MOST_LINKS = 40;

/** Of a path or a descriptor. A path that cannot be looked at has none, and fails when it is used. */
export function statusOf(file: string | number): BigIntStats | undefined {
  try {
    return typeof file === "number" ? fstatSync(file, { bigint: true }) : statSync(file, { bigint: true });
  } catch {
    return undefined;
  }
}

/** Where a file that does not exist yet would be made, through links to it and to its folders. */
export function realPathOf(path: string, links = 0): string {
  try {
    return realpathSync.native(path);
  } catch {
    if (dirname(path) === path) return path;
  }
  const place = join(realPathOf(dirname(path), links), basename(path));
  try {
    return links < MOST_LINKS ? realPathOf(resolve(dirname(place), readlinkSync(place)), links + 1) : place;
  } catch {
    return place;
  }
}

/** Equal for all the names of one file. A device or a pipe has none, since a write to it overwrites nothing. */
export function identityOf(file: string | number): string | undefined {
  const status = statusOf(file);
  if (status === undefined) return typeof file === "string" ? realPathOf(file) : undefined;
  return status.isFile() ? `${status.dev}:${status.ino}` : undefined;
}

/** The standard output or error that a path leads to: as /dev/stdout does, or the file to which the shell sends it. */
export function standardStreamAt(path: string): number | undefined {
  const status = statusOf(path);
  if (!status?.ino) return undefined;
  return [1, 2].find((stream) => statusOf(stream)?.ino === status.ino && statusOf(stream)?.dev === status.dev);
}

import { createHash } from "node:crypto";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { z } from "zod";
import { InputError } from "../../spec/model/input-error.js";
import { attempt } from "./file-error.js";
import { isInput, requireWritable } from "./guard.js";
import { removeFile } from "./stale.js";
import { writeFileWhole } from "./write-file.js";

export interface Folder {
  /** The name of the JSON file that lists the others, and so tells the next run which files are ours. */
  readonly manifestName: string;
  readonly manifest: { readonly version: 1; readonly command: string };
  /** Texts by relative path. */
  readonly files: ReadonlyMap<string, string>;
  /** A file that other commands write as well, and that is replaced whoever wrote it. */
  readonly shared?: string;
}

/** No part of such a path can lead out of the folder. */
const INSIDE = /^\w[\w.-]*(\/\w[\w.-]*)*$/;
const LISTING = z.object({
  version: z.literal(1),
  command: z.string(),
  sha256: z.record(z.string().regex(INSIDE), z.string()),
});

/** A checkout may have changed the line ends, which is no edit. */
const digestOf = (text: string): string => createHash("sha256").update(text.replaceAll("\r\n", "\n")).digest("hex");

const textAt = (path: string): string | undefined =>
  attempt(`read ${path}`, () => (existsSync(path) ? readFileSync(path, "utf8") : undefined));

const inTheWay = (path: string, command: string): InputError =>
  new InputError(
    `${path} is not a file that \`${command}\` wrote, so nothing was changed: move it, or choose another --out`,
  );

function listedIn(path: string, command: string): Map<string, string> {
  const text = textAt(path);
  if (text === undefined) return new Map();
  try {
    return new Map(Object.entries(LISTING.extend({ command: z.literal(command) }).parse(JSON.parse(text)).sha256));
  } catch {
    throw inTheWay(path, command);
  }
}

/**
 * Replaces what an earlier run wrote, and touches nothing else. Gives the paths of the files that are no longer
 * wanted but were kept, because someone has edited them.
 */
export function writeFolder(folder: string, { manifestName, manifest, files, shared }: Folder): string[] {
  const listed = listedIn(join(folder, manifestName), manifest.command);
  for (const [name, text] of files) {
    requireWritable(join(folder, name));
    const existing = listed.has(name) || name === shared ? undefined : textAt(join(folder, name));
    if (existing !== undefined && existing !== text) throw inTheWay(join(folder, name), manifest.command);
  }
  const kept: string[] = [];
  for (const [name, digest] of listed) {
    const stale = files.has(name) || isInput(join(folder, name)) ? undefined : textAt(join(folder, name));
    if (stale !== undefined && digestOf(stale) === digest) removeFile(join(folder, name));
    else if (stale !== undefined && name !== shared) kept.push(join(folder, name));
  }
  // The manifest goes first, so that a run that is cut short leaves no file that the next would take for the user's.
  const sha256 = Object.fromEntries([...files].map(([name, text]) => [name, digestOf(text)]));
  writeFileWhole(join(folder, manifestName), `${JSON.stringify({ ...manifest, sha256 }, null, 2)}\n`);
  for (const [name, text] of files) writeFileWhole(join(folder, name), text);
  return kept;
}

import { closeSync, openSync, readdirSync, readSync, rmSync } from "node:fs";
import { join } from "node:path";
import { attempt } from "./file-error.js";
import { isInput } from "./guard.js";
import { realPathOf, standardStreamAt, statusOf } from "./identity.js";

const OUR_JUNIT = /^<\?xml[^>]*>\s*<testsuites name="venuespec/;
const OUR_PAGE = /^<!doctype html>\s*<html lang="en"><head>\s*<meta charset="utf-8">\s*<meta http-equiv="Content-Sec/;
const COUNTEREXAMPLE = /^(counterexample(-\d{1,3})?|second-run)\.(jsonl|fix)$/;

export const removeFile = (path: string): void => attempt(`remove ${path}`, () => rmSync(path, { force: true }));

function openingOf(path: string): string {
  try {
    const [file, bytes] = [openSync(path, "r"), Buffer.alloc(256)];
    const length = readSync(file, bytes);
    closeSync(file);
    return bytes.toString("latin1", 0, length);
  } catch {
    return "";
  }
}

/** Removes the JUnit file or the page of an earlier run, so that it cannot pass for this one's. Any other file stays. */
export function removeEarlierVerdict(path: string): void {
  if (!statusOf(path)?.isFile() || standardStreamAt(path) !== undefined || isInput(path)) return;
  const opening = openingOf(path);
  if (OUR_JUNIT.test(opening) || OUR_PAGE.test(opening)) removeFile(realPathOf(path));
}

export const isCounterexampleName = (name: string): boolean => COUNTEREXAMPLE.test(name);

/**
 * Notes the counterexamples that a folder holds now, and gives a function that removes those not written since. So a
 * run that ends in an error keeps them, and a shard does not remove what another has just saved.
 */
export function noteCounterexamples(folder: string): () => void {
  const versionOf = (path: string): string | undefined => {
    const status = statusOf(path);
    return status?.isFile() ? `${status.ino}:${status.mtimeNs}` : undefined;
  };
  const names = statusOf(folder)?.isDirectory() ? readdirSync(folder).filter(isCounterexampleName) : [];
  const earlier = names.map((name) => join(folder, name)).map((path) => ({ path, version: versionOf(path) }));
  return () => {
    for (const { path, version } of earlier)
      if (version && version === versionOf(path) && !isInput(path)) removeFile(path);
  };
}

import { basename } from "node:path";

/** Every list that a file under this folder exports is a list of faults, so a new file needs no entry here. */
const files = import.meta.glob(["./**/*.ts", "!./index.ts"], { eager: true });

/** By the name of the file. */
export const GROUPS = Object.fromEntries(
  Object.entries(files)
    .sort(([one], [other]) => (basename(one) < basename(other) ? -1 : 1))
    .map(([path, exported]) => [basename(path, ".ts"), Object.values(exported).filter(Array.isArray).flat()]),
);

export const ZOO = [...new Set(Object.values(GROUPS).flat())];

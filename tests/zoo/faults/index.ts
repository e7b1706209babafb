/** Every list that a file in this folder exports is a list of faults, so a new file needs no entry here. */
const files = import.meta.glob(["./*.ts", "!./index.ts"], { eager: true });

/** By the name of the file. */
export const GROUPS = Object.fromEntries(
  Object.entries(files).map(([path, exported]) => [
    path.slice("./".length, -".ts".length),
    Object.values(exported).filter(Array.isArray).flat(),
  ]),
);

export const ZOO = [...new Set(Object.values(GROUPS).flat())];

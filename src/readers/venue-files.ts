import { statSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { InputError } from "../../spec/model/input-error.js";
import { attempt } from "../files/file-error.js";
import { addVenue, type Rulebook } from "../registry.js";

/** What `defineVenue` gives. It is told by its shape, as the file may have imported another copy of this package. */
export interface DefinedVenue {
  readonly name: string;
  readonly rulebooks: readonly Rulebook[];
}

/** By the venue's name. */
const loaded = new Map<string, string>();

/** The files loaded so far, for a worker to load in turn and for a replay command to name. */
export const venueFiles = (): string[] => [...loaded.values()];

const isVenue = (value: unknown): value is DefinedVenue => {
  const rulebooks = (value as Partial<DefinedVenue> | undefined)?.rulebooks;
  return (
    Array.isArray(rulebooks) && rulebooks.length > 0 && rulebooks.every((each) => typeof each?.open === "function")
  );
};

/** Says where in the file it was thrown, which a stack trace would bury. */
function loadError(path: string, url: string, error: unknown): InputError {
  const { message = String(error), stack = "" } = error instanceof Error ? error : {};
  const line = /^:(\d+)/.exec(stack.split(url)[1] ?? "")?.[1];
  return new InputError(`${path}${line ? `, line ${line}` : ""}: ${message}`);
}

async function loadVenue(path: string): Promise<void> {
  if (attempt(`read ${path}`, () => statSync(path)).isDirectory())
    throw new InputError(`${path}: expected a module, got a folder`);
  const url = pathToFileURL(path).href;
  try {
    const { default: venue } = await import(url);
    if (!isVenue(venue)) throw new Error("expected its default export to come from defineVenue");
    const earlier = loaded.get(venue.name);
    if (earlier && resolve(earlier) !== resolve(path)) throw new Error(`${earlier} has defined ${venue.name} already`);
    addVenue(venue.rulebooks);
    loaded.set(venue.name, path);
  } catch (error) {
    throw loadError(path, url, error);
  }
}

export async function loadVenues(paths: readonly string[]): Promise<void> {
  for (const path of paths) await loadVenue(path);
}

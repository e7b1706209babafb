import { z } from "zod";
import { InputError } from "../../spec/model/input-error.js";
import type { Params } from "../../spec/model/settings.js";
import { openReference } from "../engine/reference.js";
import { writeFileWhole } from "../files/write-file.js";
import { decode, fields } from "../protocol/schema-parts.js";
import { decodeParams, encodeParams } from "../protocol/wire.js";
import { findRulebook } from "../registry.js";
import { nearest, quoted } from "../text/complaints.js";
import { readJsonFile } from "./json-file.js";

/** An engine's conventions. The reference plays with these parameters, and the engine is not sent them. */
export interface Profile {
  readonly rulebook: string;
  readonly params: Params;
  /** The readings to which the engine is not held. */
  readonly waive: readonly string[];
}

const FILE = fields({
  version: z.literal(1, "expected 1"),
  rulebook: z.string("expected the id of a rulebook"),
  params: z.unknown().optional(),
  waive: z.array(z.string("expected the id of a clause"), "expected a list of clause ids").optional(),
});

/** Refuses any clause that is not one of the rulebook's readings. */
export function readWaivers(rulebook: string, ids: readonly string[]): string[] {
  const { id: rulebookId, clauses } = findRulebook(rulebook);
  for (const id of ids) {
    const clause = clauses.find((each) => each.id === id);
    if (clause?.mark === "reading") continue;
    if (clause) {
      const parts = clauses.filter((each) => each.mark === "reading" && each.id.startsWith(id)).map(({ id }) => id);
      const hint = parts.length > 0 ? `, such as ${parts.join(" or ")}` : "";
      throw new InputError(`cannot waive ${id}, which is marked ${clause.mark}: only a reading can be waived${hint}`);
    }
    const guess = nearest(
      id,
      clauses.map((each) => each.id),
    );
    const help = guess ? `did you mean "${guess}"?` : `\`venuespec rules ${rulebookId}\` lists its clauses`;
    throw new InputError(`cannot waive ${quoted(id)}, as ${rulebookId} has no such clause: ${help}`);
  }
  return [...new Set(ids)];
}

/** Reads a profile as its file holds it. */
export function decodeProfile(json: unknown): Profile {
  const file = decode(FILE, json);
  const rulebook = findRulebook(file.rulebook).id;
  const params = decodeParams(file.params ?? {});
  openReference({ type: "start", rulebook, params });
  return { rulebook, params, waive: readWaivers(rulebook, file.waive ?? []) };
}

export const readProfile = (path: string): Profile => readJsonFile(path, "a profile", decodeProfile);

export function writeProfile(path: string, { rulebook, params, waive }: Profile): void {
  writeFileWhole(path, `${JSON.stringify({ version: 1, rulebook, params: encodeParams(params), waive }, null, 2)}\n`);
}

export interface ProfileFlags {
  /** The path of a profile. */
  readonly profile?: string | undefined;
  readonly rulebook?: string | undefined;
  readonly waive?: readonly string[] | undefined;
}

/** What `--profile`, `--rulebook` and `--waive` say together. Undefined if neither of the first two is given. */
export function applyProfile({ profile: path, rulebook, waive = [] }: ProfileFlags): Profile | undefined {
  const profile = path === undefined ? undefined : readProfile(path);
  const id = rulebook === undefined ? profile?.rulebook : findRulebook(rulebook).id;
  if (id === undefined) return undefined;
  if (profile && profile.rulebook !== id)
    throw new InputError(`${path} is a profile of ${profile.rulebook}, not of ${id}: leave out --rulebook`);
  return { rulebook: id, params: profile?.params ?? {}, waive: readWaivers(id, [...(profile?.waive ?? []), ...waive]) };
}

import type { z } from "zod";
import { InputError } from "../../../spec/model/input-error.js";
import { fileError } from "../../files/file-error.js";
import { parseJson } from "../../protocol/json-text.js";
import { decode } from "../../protocol/schema-parts.js";
import { bytesOf, unpacked } from "../../readers/bytes.js";
import { decoded } from "../../readers/text.js";
import { atPlace, placed } from "../../text/complaints.js";
import { LIMITS, withCommas } from "../../text/limits.js";
import { HEAD } from "./schemas.js";

/** One shard's verdict, of which only what all verdicts share has been read. */
export interface ShardFile extends z.output<typeof HEAD> {
  readonly path: string;
  readonly json: unknown;
}

async function textOf(path: string): Promise<string> {
  let text = "";
  for await (const piece of decoded(unpacked(bytesOf(path)), {})) {
    text += piece;
    if (text.length > LIMITS.line)
      throw new InputError(`longer than the limit of ${withCommas(LIMITS.line)} characters`);
  }
  if (text.trim() === "") throw new InputError("the file is empty: its shard did not finish");
  return text;
}

async function readShard(path: string): Promise<ShardFile> {
  try {
    const json = parseJson(await textOf(path));
    return { ...decode(HEAD, json), path, json };
  } catch (error) {
    throw error instanceof InputError ? placed(path, error) : fileError(`read ${path}`, error);
  }
}

/** Throws unless every shard gives the same answer. */
export function assertAlike<Shard extends { readonly path: string }>(
  shards: readonly Shard[],
  what: string,
  of: (shard: Shard) => unknown,
): void {
  const shown = (shard: Shard): string => JSON.stringify(of(shard));
  const [first] = shards;
  const odd = first && shards.find((shard) => shown(shard) !== shown(first));
  if (first && odd) {
    throw new InputError(
      `the shards differ in ${what}: ${first.path} has ${shown(first)} and ${odd.path} has ${shown(odd)}`,
    );
  }
}

const MOST_LISTED = 10;

function assertComplete(shards: readonly ShardFile[]): void {
  const paths = new Map<number, string>();
  for (const { shard, path } of shards) {
    const earlier = paths.get(shard.index);
    if (earlier !== undefined)
      throw new InputError(`shard ${shard.index}/${shard.count} is there twice: ${earlier} and ${path}`);
    paths.set(shard.index, path);
  }
  const total = shards[0]?.shard.count ?? 0;
  const missing = Array.from({ length: total }, (_, place) => place + 1).filter((index) => !paths.has(index));
  if (missing.length === 0) return;
  const listed = missing
    .slice(0, MOST_LISTED)
    .map((index) => `${index}/${total}`)
    .join(", ");
  const more = missing.length > MOST_LISTED ? ` and ${missing.length - MOST_LISTED} more` : "";
  throw new InputError(missing.length === 1 ? `shard ${listed} is missing` : `shards ${listed}${more} are missing`);
}

/** Reads the verdicts of one whole campaign, each shard once, and gives them in order. */
export async function readShards(paths: readonly string[]): Promise<ShardFile[]> {
  const shards: ShardFile[] = [];
  for (const path of paths) shards.push(await readShard(path));
  assertAlike(shards, "command", (each) => each.command);
  assertAlike(shards, "seed", (each) => each.seed);
  assertAlike(shards, "runs", (each) => each.runs);
  assertAlike(shards, "number of shards", (each) => each.shard.count);
  assertComplete(shards);
  return shards.sort((a, b) => a.shard.index - b.shard.index);
}

/** What the shards of one command hold besides. */
export const bodiesOf = <Body extends object>(files: readonly ShardFile[], schema: z.ZodType<Body>) =>
  files.map(({ path, json }) => ({ ...atPlace(path, () => decode(schema, json)), path }));

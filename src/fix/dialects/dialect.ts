import { z } from "zod";
import type { Dialect } from "../../../spec/model/dialect.js";
import { InputError } from "../../../spec/model/input-error.js";
import { ORDER_FIELDS } from "../../../spec/model/instructions.js";
import { decode, fields, flag } from "../../protocol/schema-parts.js";
import { allInstructions } from "../../protocol/vocabulary.js";
import { RULEBOOKS } from "../../registry.js";
import { quoted, unknownWord } from "../../text/complaints.js";
import { Tag } from "../tags.js";
import { PLAIN } from "./plain.js";

/** The plain dialect's name in each version. */
export const PLAIN_NAMES = { "FIX.4.2": "fix42", "FIX.4.4": "fix44" } as const;

/** The plain ones, and those that the registered venues bring. */
export function knownDialects(): Dialect[] {
  const brought = RULEBOOKS.flatMap(({ dialect }) => (dialect ? [dialect] : []));
  const all = [...Object.values(PLAIN_NAMES).map((name) => ({ name })), ...brought];
  return [...new Map(all.map((dialect) => [dialect.name, dialect])).values()];
}

export const instructionsOf = (dialect: Dialect): Readonly<Record<string, string | null>> => ({
  ...PLAIN.instructions,
  ...dialect.instructions,
});

/** "40=P|18=M" as its tags and values. */
export const readTags = (tags: string): [number, string][] =>
  tags.split("|").map((pair) => [Number.parseInt(pair, 10), pair.slice(pair.indexOf("=") + 1)]);

/** "tif=ioc" as its field and value. */
export function readKey(key: string): [field: string, value: string | undefined] {
  const equals = key.indexOf("=");
  return equals < 0 ? [key, undefined] : [key.slice(0, equals), key.slice(equals + 1)];
}

const NOT_INSTRUCTIONS = ["type", "t", "symbol", "id", "side", "qty", "price"];
/** The header, the trailer, and the fields that say which order it is. */
const RESERVED_TAGS: readonly number[] = [
  ...[Tag.BeginString, Tag.BodyLength, Tag.CheckSum, Tag.MsgSeqNum, Tag.MsgType, Tag.PossDupFlag, Tag.SendingTime],
  ...[Tag.SenderCompID, Tag.TargetCompID, Tag.Password, Tag.ClOrdID, Tag.OrigClOrdID, Tag.Symbol, Tag.OrderQty],
  ...[Tag.Price, Tag.TransactTime],
];

const TAGS = 'expected tags such as "40=P|18=M", in printable ASCII';
const tags = z
  .string(TAGS)
  .regex(/^[1-9]\d{0,8}=[ -{}~]+(\|[1-9]\d{0,8}=[ -{}~]+)*$/, { error: TAGS, abort: true })
  .refine((text) => readTags(text).every(([tag]) => !RESERVED_TAGS.includes(tag)), "expected no tag that we write")
  .refine(
    (text) => readTags(text).every(([, value]) => !value.includes("{") || /^\{(signed|ticks)?\}$/.test(value)),
    "expected {}, {signed} or {ticks} as the whole of a value",
  );
const tag = z.int("expected a tag number").min(1).max(999_999_999);

const FILE = fields({
  extends: z.string().optional(),
  name: z.string().optional(),
  source: z.string().optional(),
  instructions: z.record(z.string(), tags.nullable()).optional(),
  parameters: z.record(z.string(), tags).optional(),
  everyOrder: tags.optional(),
  matchId: tag.optional(),
  workingPrice: tag.optional(),
  repriceReason: z.coerce.string().regex(/^\w+$/, "expected a code such as 3").optional(),
  resetOnLogon: flag.optional(),
  notes: z.array(z.string()).optional(),
});

export function findDialect(name: string): Dialect {
  const known = knownDialects();
  const found = known.find((dialect) => dialect.name === name);
  if (found) return found;
  const names = known.map((dialect) => dialect.name);
  throw new InputError(unknownWord("dialect", name, names));
}

/** Reads a user's dialect, which may extend a known one. */
export function readDialect(json: unknown, name: string): Dialect {
  const { extends: baseName, ...own } = decode(FILE, json);
  const base = baseName === undefined ? undefined : findDialect(baseName);
  const names = Object.keys({ ...ORDER_FIELDS, ...allInstructions() }).filter((f) => !NOT_INSTRUCTIONS.includes(f));
  for (const key of Object.keys(own.instructions ?? {})) {
    const [field] = readKey(key);
    const keys = Object.keys(PLAIN.instructions).filter((each) => each.startsWith(`${field}=`));
    if (!names.includes(field)) throw new InputError(unknownWord("instruction", field, names));
    if (Object.hasOwn(ORDER_FIELDS, field) && !Object.hasOwn(PLAIN.instructions, key)) {
      throw new InputError(
        keys.length > 0 ? unknownWord("instruction", key, keys) : `expected ${quoted(field)} with no value after it`,
      );
    }
  }
  return {
    ...base,
    name,
    ...own,
    instructions: { ...base?.instructions, ...own.instructions },
    parameters: { ...base?.parameters, ...own.parameters },
  };
}

import { z } from "zod";
import { InputError } from "../../../spec/model/input-error.js";
import { price } from "../../protocol/schema-parts.js";
import { oneOf, quoted, unknownWord } from "../../text/complaints.js";
import { VERSIONS } from "../tags.js";

export type Role = "initiator" | "acceptor";

const whole = (least: number, most: number): z.ZodType<number, string> => {
  const expected = `expected a whole number from ${least} to ${most}`;
  return z
    .string()
    .regex(/^\d+$/, expected)
    .transform(Number)
    .pipe(z.number().min(least, expected).max(most, expected));
};

/** Keywords are read in any letter case. */
const keyword = <const Word extends string>(words: readonly Word[]): z.ZodType<Word, string> =>
  z
    .string()
    .transform((text) => words.find((word) => word.toLowerCase() === text.toLowerCase()) ?? text)
    .pipe(z.enum(words, `expected ${oneOf(words)}`));

const text = z.string().regex(/^\P{Cc}+$/u, "expected text with no control character");
const yesOrNo = keyword(["Y", "N"]).transform((word) => word === "Y");
const priceText = z
  .string()
  .refine((value) => price.safeParse(value).success, "expected a price above zero, such as 10.05");

const SESSION = z.object({
  ConnectionType: keyword(["initiator", "acceptor"]).optional(),
  BeginString: keyword(VERSIONS),
  SenderCompID: text,
  TargetCompID: text,
  SocketConnectHost: text.optional(),
  SocketConnectPort: whole(1, 65_535).optional(),
  SocketAcceptPort: whole(0, 65_535).optional(),
  HeartBtInt: whole(0, 86_400).default(30),
  ResetOnLogon: yesOrNo.optional(),
  Username: text.optional(),
  Password: text.optional(),
  VenuespecBarrier: keyword(["sentinel", "testRequest", "quiet"]).default("sentinel"),
  VenuespecQuietMs: whole(1, 60_000).default(50),
  VenuespecSymbols: text
    .transform((list) => [...new Set(list.split(",").map((symbol) => symbol.trim()))].filter(Boolean))
    .refine((symbols) => symbols.length > 0, "expected symbols with commas between them")
    .optional(),
  VenuespecSentinelSymbol: text.optional(),
  VenuespecSideChannel: yesOrNo.default(false),
  VenuespecMinPrice: priceText.optional(),
  VenuespecMaxPrice: priceText.optional(),
  VenuespecMaxQty: whole(1, Number.MAX_SAFE_INTEGER).optional(),
});

/** One [SESSION] of a QuickFIX settings file, under the file's own keys. */
export type SessionSettings = z.output<typeof SESSION>;

const KEYS = Object.keys(SESSION.shape);
const NEEDED = { initiator: ["SocketConnectHost", "SocketConnectPort"], acceptor: ["SocketAcceptPort"] } as const;

interface Section {
  readonly line: number;
  readonly entries: Map<string, { readonly value: string; readonly line: number }>;
}

/** A line is never quoted in an error, as it may hold a password. */
function readSections(source: string, path: string): Section[] {
  const defaults: Section = { line: 0, entries: new Map() };
  const sessions: Section[] = [];
  let section: Section | undefined;
  for (const [index, raw] of source.split(/\r\n|\r|\n/).entries()) {
    const [line, content] = [index + 1, raw.trim()];
    const refuse = (why: string): InputError => new InputError(`${path}, line ${line}: ${why}`);
    if (content === "" || /^[#;]/.test(content)) continue;
    const heading = /^\[\s*(.*?)\s*\]\s*([#;].*)?$/.exec(content)?.[1]?.toUpperCase();
    if (heading !== undefined) {
      section = heading === "DEFAULT" ? defaults : { line, entries: new Map() };
      if (heading === "SESSION") sessions.push(section);
      continue;
    }
    const [, name, value] = /^([^=]+?)\s*=\s*(.*)$/s.exec(content) ?? [];
    if (name === undefined || value === undefined) throw refuse("expected KEY=VALUE, [DEFAULT] or [SESSION]");
    if (!section) throw refuse("expected [DEFAULT] or [SESSION] before the first key");
    const key = KEYS.find((known) => known.toLowerCase() === name.toLowerCase());
    if (key) section.entries.set(key, { value, line });
    else if (/^venuespec/i.test(name)) {
      const ours = KEYS.filter((known) => known.startsWith("Venuespec"));
      throw refuse(unknownWord("key", name, ours));
    }
  }
  return sessions.map(({ line, entries }) => ({ line, entries: new Map([...defaults.entries, ...entries]) }));
}

function readSession({ line, entries }: Section, role: Role, path: string): SessionSettings {
  const given = [...entries].filter(([, { value }]) => value !== "").map(([key, { value }]) => [key, value]);
  const { data, error } = SESSION.safeParse(Object.fromEntries(given));
  const key = error ? String(error.issues[0]?.path[0]) : NEEDED[role].find((name) => data[name] === undefined);
  if (key === undefined) return data as SessionSettings;
  const entry = entries.get(key);
  if (!entry?.value) throw new InputError(`${path}, line ${line}: this session has no ${key}`);
  const got = key === "Password" ? "" : `, got ${quoted(entry.value)}`;
  throw new InputError(`${path}, line ${entry.line}: ${key}: ${error?.issues[0]?.message}${got}`);
}

/** Such as "FIX.4.4:FIRM->VENUE". */
export const sessionName = (settings: SessionSettings): string =>
  `${settings.BeginString}:${settings.SenderCompID}->${settings.TargetCompID}`;

/** The sessions of a QuickFIX settings file in which we can play `role`. Keys that only QuickFIX needs are ignored. */
export function readSettings(source: string, role: Role, path: string): [SessionSettings, ...SessionSettings[]] {
  const other = role === "initiator" ? "acceptor" : "initiator";
  const sections = readSections(source, path);
  const ours = sections.filter(({ entries }) => entries.get("ConnectionType")?.value.toLowerCase() !== other);
  const [first, ...rest] = ours.map((section) => readSession(section, role, path));
  if (!first) {
    const found = sections.length > 0 ? `, and all of its sessions have ConnectionType=${other}` : "";
    throw new InputError(`${path}: expected a [SESSION] with ConnectionType=${role}${found}`);
  }
  const names = [first, ...rest].map(sessionName);
  const twice = names.findIndex((name, index) => names.indexOf(name) < index);
  if (twice >= 0) throw new InputError(`${path}, line ${ours[twice]?.line}: ${names[twice]} is listed twice`);
  return [first, ...rest];
}

import fc from "fast-check";
import { expect, test } from "vitest";
import { REQUEST_TYPES } from "../../src/protocol/request-schema.js";
import { eventFields } from "../../src/readers/values/field-names.js";
import { SEEDED } from "./arbitraries.js";
import { jsonLines, order, read, replies, START } from "./helpers.js";

const RUNS = { ...SEEDED, numRuns: 1000 };
const OPENING = jsonLines(
  START,
  order("a", "buy", 100, "10.00", { tif: "gtd", expireAt: 50 }),
  order("b", "sell", 9, "11.00"),
);
const SAMPLES = [
  OPENING,
  `[${OPENING.trim().replaceAll("\n", ",\n")}]`,
  'type;t;id;side;qty;price;params\norder;2023-01-05T09:30:00Z;"a";B;100;10,05;\nstart;;;;;;tick=1\n',
  "version: 1\ntitle: &t T\nrulebook: [iex]\nparams: {roundLot: 1}\nsteps:\n  - buy: {id: *t, qty: 1}\n  - at: 1ms\n  - expect:\n      bids: [{id: a, qty: 1, price: 1}]\n",
];

const noise = fc.oneof(
  fc.uint8Array({ maxLength: 4 }),
  fc.constantFrom(...'{}[]",;:\n\r\\&*!|>?%-#9e.', "\x1f\x8b", "\xff\xfe").map((text) => Buffer.from(text, "latin1")),
);
const damaged = fc
  .tuple(fc.constantFrom(...SAMPLES), fc.array(fc.tuple(fc.nat(), fc.nat(3), noise), { minLength: 1, maxLength: 4 }))
  .map(([sample, edits]) =>
    edits.reduce((bytes, [place, cut, added]) => {
      const at = place % bytes.length;
      return Buffer.concat([bytes.subarray(0, at), added, bytes.subarray(at + cut)]);
    }, Buffer.from(sample)),
  );
const bytes = fc.oneof(fc.uint8Array({ maxLength: 200 }), damaged);

const value = fc.oneof(
  fc.jsonValue({ maxDepth: 2 }),
  fc.constantFrom("a", "buy", "iex", "10.00", "[", "{", "1,000", 5, 100, true),
);
const json = fc.oneof(
  fc.jsonValue(),
  fc
    .tuple(
      fc.constantFrom(
        START,
        order("c", "sell", 5, "10.00", { t: 99 }),
        ...[...REQUEST_TYPES, "trade"].map((type) => ({ type })),
      ),
      fc.dictionary(fc.constantFrom(...eventFields(), "buy", "sell", "bids", "asks", "seq", "__proto__"), value, {
        maxKeys: 2,
      }),
    )
    .map(([base, changes]) => ({ ...base, ...changes })),
);

// `read` lets through any error but an InputError.
test("any bytes are read or refused with the file's name, in any format", () =>
  fc.assert(
    fc.asyncProperty(bytes, fc.constantFrom(undefined, undefined, "json", "csv", "yaml"), async (content, format) => {
      const { error = "file:" } = await read(content, { format, rulebook: "iex", size: 50 });
      expect(error).toMatch(/^file[,:]/);
    }),
    { ...RUNS, numRuns: 1500 },
  ));

test("any JSON is read, or refused at its line with the lines before it kept", () =>
  fc.assert(
    fc.asyncProperty(json, async (given) => {
      const { records, error = "file, line 4:" } = await read(OPENING + jsonLines(given));
      expect(error).toMatch(/^file, line 4:/);
      expect(records.filter(({ line }) => line < 4)).toHaveLength(3);
    }),
    RUNS,
  ));

test("serve gives any line one reply, and a refused one changes neither the book nor the time", () => {
  const probe = jsonLines({ type: "book" }, { type: "clock", t: 50 });
  const untouched = replies(OPENING + probe).slice(3);
  const line = fc.oneof(
    json.map((given) => Buffer.from(JSON.stringify(given))),
    bytes.map((given) => given.filter((byte) => byte !== 10)),
  );
  fc.assert(
    fc.property(line, fc.integer({ min: 1, max: 600 }), (given, size) => {
      const [reply, ...after] = replies(
        Buffer.concat([Buffer.from(OPENING), given, Buffer.from(`\n${probe}`)]),
        size,
      ).slice(3);
      expect(after).toHaveLength(2);
      if ("error" in reply) expect(after).toEqual(untouched);
    }),
    { ...RUNS, numRuns: 1500 },
  );
});

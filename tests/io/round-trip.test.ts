import { gzipSync } from "node:zlib";
import fc from "fast-check";
import { expect, test } from "vitest";
import { stringify } from "yaml";
import { writeReport } from "../../src/protocol/report-text.js";
import { decodeRequest, encodeEvent, encodeReport, toJsonLines } from "../../src/protocol/wire.js";
import { report, SEEDED, sequence } from "./arbitraries.js";
import { contentsOf, jsonLines, START } from "./helpers.js";

const written = ({ start, events }) => [start, ...events].map(encodeEvent);

function table(objects, delimiter) {
  // In a table that word is an empty cell, unless an order has taken it as its id.
  fc.pre(
    !objects.some(({ type, id, account, buy, sell }) => [type !== "order" && id, account, buy, sell].includes("null")),
  );
  const columns = [...new Set(["type", "t", ...objects.flatMap(Object.keys)])];
  const cell = (value) => {
    const text = typeof value === "object" && value !== null ? JSON.stringify(value) : String(value ?? "");
    return /^[\w.@-]*$/.test(text) ? text : `"${text.replaceAll('"', '""')}"`;
  };
  const rows = objects.map((object) => columns.map((column) => cell(object[column])));
  return [columns, ...rows].map((cells) => `${cells.join(delimiter)}\r\n`).join("");
}

function scenario(given) {
  const [{ rulebook, params }, ...events] = written(given);
  const steps = events.map(({ type, ...fields }) => (type === "clock" ? { at: fields.t } : { [type]: fields }));
  return stringify(
    { version: 1, title: "Any", rulebook, params, steps },
    { defaultStringType: "QUOTE_DOUBLE", defaultKeyType: "PLAIN" },
  );
}

const FORMATS = {
  "JSON Lines": toJsonLines,
  "a JSON array": (given) => JSON.stringify(written(given)),
  "an indented JSON array": (given) => JSON.stringify(written(given), null, 2),
  CSV: (given) => table(written(given), ","),
  TSV: (given) => table(written(given), "\t"),
  "a scenario": scenario,
  "gzipped JSON Lines": (given) => gzipSync(toJsonLines(given)),
  "CSV in UTF-16": (given) => Buffer.from(`\ufeff${table(written(given), ",")}`, "utf16le"),
};

test.each(Object.entries(FORMATS))("events survive %s, however the bytes arrive", (_, write) =>
  fc.assert(
    fc.asyncProperty(sequence, fc.integer({ min: 1, max: 400 }), async (given, size) => {
      expect(await contentsOf(write(given), { size })).toEqual([given.start, ...given.events]);
    }),
    SEEDED,
  ),
);

test("events survive the wire", () =>
  fc.assert(
    fc.property(sequence, (given) => {
      const read = written(given).map((json) => decodeRequest(JSON.parse(JSON.stringify(json)), 0));
      expect(read).toEqual([given.start, ...given.events]);
    }),
    SEEDED,
  ));

test.each([
  ["JSON Lines", (objects) => jsonLines(...objects)],
  ["CSV", (objects) => table(objects, ",")],
])("reports survive %s", (_, write) =>
  fc.assert(
    fc.asyncProperty(fc.array(report), async (reports) => {
      const judged = reports.map(({ rule: _, reason: __, ...report }) => report);
      expect((await contentsOf(write([START, ...reports.map(encodeReport)]))).slice(1)).toEqual(judged);
    }),
    SEEDED,
  ),
);

test("the fast writer gives the JSON of encodeReport", () =>
  fc.assert(
    fc.property(report, (given) => {
      const pieces = [];
      writeReport({ write: (piece) => pieces.push(piece) }, given);
      expect(JSON.parse(pieces.join(""))).toEqual(JSON.parse(JSON.stringify(encodeReport(given))));
      expect(pieces.join("")).not.toMatch(/[\r\n]/);
    }),
    { ...SEEDED, numRuns: 1000 },
  ));

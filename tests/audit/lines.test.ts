import { gzipSync } from "node:zlib";
import fc from "fast-check";
import { expect, test } from "vitest";
import { buy, sell, trade } from "./logs.js";
import { auditTexts, linesOf } from "./views.js";

const HEADER = "id,type,side,qty,price,buy,sell,note";
const ORDERS = ["a,order,sell,100,10.05,,,", "b,order,sell,100,10.05,,,", "c,order,buy,30,10.05,,,"];
const JUMP = ",trade,,30,10.05,c,b,";
const textOf = (...lines) => `${lines.flat().join("\n")}\n`;
const audit = (text, options) => auditTexts({ log: text }, options);

test.each([
  ["a second, wider header", textOf(HEADER, ORDERS, JUMP, `${HEADER},tif`, "d,order,buy,1,9.00,,,,ioc"), 5],
  ["a second header in another order", textOf(HEADER, ORDERS, "buy,sell,qty,price", "c,b,30,10.05"), 6],
  [
    "a comment that lists the columns",
    textOf("# columns: id, type, side, qty, price, tif, account", HEADER, ORDERS, JUMP),
    6,
  ],
  ["a header that is a comment", textOf(`# ${HEADER}`, ORDERS, JUMP), 5],
  ["a comment with commas", textOf(HEADER, ORDERS, "# restarted, order, lost", JUMP), 6],
  ["a comment with a quote", textOf(HEADER, ORDERS, '# the 5" tape', JUMP), 6],
  ["ids that begin with #", textOf(HEADER, ORDERS, JUMP).replace(/\b([abc])\b/g, "#$1"), 5],
  ["a note of two lines", textOf(HEADER, ORDERS.with(0, `${ORDERS[0]}"one\ntwo"`), JUMP), 6],
  ["nulls", textOf(HEADER, ORDERS, "NULL,trade,\\N,30,10.05,NaN,b,null"), 5],
  ["an order called null", textOf(HEADER, ORDERS, JUMP).replace(/\bb\b/g, "null"), 5],
  [
    "floats among the parties",
    textOf(HEADER, ORDERS, ",trade,,30,10.05,3.0,2.0,").replace(/^[abc]/gm, (id) => " abc".indexOf(id)),
    5,
  ],
  [
    "floats among the orders",
    textOf(HEADER, ORDERS, ",trade,,30,10.05,3,2,").replace(/^[abc]/gm, (id) => `${" abc".indexOf(id)}.0`),
    5,
  ],
  ["R's NA", textOf(HEADER, ORDERS, JUMP).replace(/(?<=,|^)(?=,|$)(?<!^(?=$))/gm, "NA"), 5],
  ["psql's rule and count", textOf(HEADER, "---+---", ORDERS, JUMP, "(4 rows)"), 6],
  ["a title of labels and values", textOf("Book,XYZ,,,,", HEADER, ORDERS, JUMP), 6],
  ["gzip twice", gzipSync(gzipSync(textOf(HEADER, ORDERS, JUMP))), 5],
  ["gzip and padding", Buffer.concat([gzipSync(textOf(HEADER, ORDERS, JUMP)), Buffer.alloc(9000)]), 5],
])("the fault is found at its line through %s", async (_, text, line) => {
  const verdict = await audit(text);
  expect(linesOf(verdict)).toEqual([line]);
  expect(verdict.findings[0].symptom).toBe("trade parties");
});

const packed = gzipSync(textOf(HEADER, ORDERS));

test.each([
  ["rows above the first header", textOf(ORDERS, JUMP, HEADER), /line 1: expected a header above this row/],
  ["a spreadsheet's error", textOf("t,type,qty,price,buy,sell", "#N/A,trade,30,10.05,c,b"), /line 2: field "t"/],
  ["a cell too narrow to show", textOf("t,type,qty,price,buy,sell", "#####,trade,30,10.05,c,b"), /line 2: field "t"/],
  ["a spreadsheet's error for an id", textOf(HEADER, "#REF!,order,buy,1,1.00,,,"), /line 2: field "id"/],
  ["two stray quotes", textOf(HEADER, `${ORDERS[0]}"x`, ORDERS[1], `${ORDERS[2]}y"`), /line 2: the row is misquoted/],
  [
    "a quote that opens in a comment",
    textOf(HEADER, '# see,"x', ORDERS[1], `${ORDERS[2]}y"`),
    /line 2: the row is misquoted/,
  ],
  ["a trade cut off before its parties", textOf(HEADER, ORDERS, ",trade,,30,10.05"), /line 5: the row is cut off/],
  ["an id that has lost digits", textOf(HEADER, "2.00235E+15,order,buy,1,1.00,,,"), /all its digits/],
  ["text after gzip", Buffer.concat([packed, Buffer.from(textOf(JUMP))]), /gzip/],
  ["gzip after padding", Buffer.concat([packed, Buffer.alloc(9000), gzipSync(textOf(JUMP))]), /followed by other data/],
  ["a block comment", `[\n/* x */ ${JSON.stringify(trade("c", "b", 1, "1.00"))}\n]`, /line 2: expected a comment/],
  ["a code", textOf(HEADER, "a,order,1,100,10.05,,,"), /--map side:1=buy/],
])("%s would lose a row, and is refused", (_, text, cause) => expect(audit(text)).rejects.toThrow(cause));

const OBJECTS = [sell("a", 5, "10.00"), buy("b", 5, "10.00"), trade("b", "a", 5, "10.00")];
const LAYOUTS = [
  {
    lines: ["Desk 4", HEADER, ...ORDERS, JUMP],
    filler: ["", "# note, and more", ",,,,,,,", HEADER, "a,ack,,,,,,"],
    from: 2,
  },
  { lines: OBJECTS.map((each) => JSON.stringify(each)), filler: ["", "// note", "[]", '[{"type":"ack"}]'], from: 1 },
  {
    lines: ["[", ...OBJECTS.map((each) => `${JSON.stringify(each, null, 1)},`), "]"],
    filler: ["", "# note", "  "],
    from: 0,
  },
];

test("lines judged and lines skipped add up to the lines of the file", () => {
  const insertions = fc.array(fc.tuple(fc.nat(), fc.nat()), { maxLength: 6 });
  const choices = [fc.constantFrom(...LAYOUTS), insertions, fc.constantFrom("\n", "\r\n", "\r"), fc.boolean()];
  const property = fc.asyncProperty(...choices, async ({ lines, filler, from }, inserted, lineBreak, isEnded) => {
    const all = [...lines];
    for (const [at, which] of inserted) all.splice(from + (at % (all.length - from)), 0, filler[which % filler.length]);
    const text = all.join("\n") + (isEnded ? "\n" : "");
    const { read, judged, skipped } = (await audit(text.replaceAll("\n", lineBreak))).lines;
    expect(read).toBe(all.join("\n").split("\n").length);
    expect(judged).toBe(lines.join("\n").split("\n").length - (from === 1 ? 0 : 2));
    expect(Object.values(skipped).reduce((sum, each) => sum + each, judged)).toBe(read);
    expect(skipped).not.toHaveProperty("not accounted for");
  });
  return fc.assert(property, { seed: 1, numRuns: 100 });
});

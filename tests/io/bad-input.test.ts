import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { readParams } from "../../src/cli/params.js";
import { readSequences } from "../../src/readers/sequences.js";
import { file, jsonLines, order, read, START } from "./helpers.js";

const GOOD = jsonLines(START, order("a", "buy", 100, "10.00", { t: 5 }));
const changed = (fields) => JSON.stringify({ ...order("b", "buy", 100, "10.00"), ...fields });

test.each([
  ['{"type":"order","id":"b","si', /cut off/],
  ['{"type":"order","id":"b"', /cut off/],
  ["hello there", /expected valid JSON/],
  ['{"type":"clock",}', /no comma before/],
  ['{"type":"clock","t":NaN}', /field "t": .*"NaN"/],
  ["17", /expected an object/],
  ['{"typ":"clock"}', /"typ": did you mean "type"/],
  [changed({ type: "ordr" }), /"ordr": did you mean "order"/],
  [changed({ type: "constructor" }), /unknown type "constructor"/],
  [changed({ price: undefined, prise: "10.00" }), /"prise": did you mean "price"/],
  [changed({ qty: undefined, quantity: 5 }), /"quantity": did you mean "qty"/],
  ['{"type":"clock","__proto__":{}}', /unknown field "__proto__"/],
  [changed({ qty: -5 }), /field "qty": expected a whole number from 1 .* got -5/],
  [changed({ qty: 1.5 }), /field "qty": .* got 1.5/],
  [changed({ qty: "1.5" }), /field "qty": .* got "1.5"/],
  [changed({ qty: "1,000" }), /field "qty": "1,000" is ambiguous.*--decimal point for 1000, or --decimal comma for 1$/],
  [changed({ price: "1,000" }), /field "price": "1,000" is ambiguous/],
  ...["abc", "", "NaN", "n/a", "-1", "0", "1.2.3", "0x10", "1,00,0"].map((price) => [
    changed({ price }),
    /field "price": expected a price/,
  ]),
  [changed({ price: "10.000000001" }), /8 decimal places/],
  [changed({ side: "up" }), /field "side": expected buy or sell, got "up"/],
  [changed({ type: "sell" }), /field "side": expected sell/],
  [changed({ type: "cancel", price: undefined }), /field "qty": expected none on cancel/],
  [changed({ QTY: 5 }), /field "qty": expected once/],
  ['{"type":"clock","t":6,"t":7}', /field "t": expected once/],
  ['{"type":"clock","t":1672929000000123456}', /field "t": .*holds exactly.*1672929000000123456/],
  ['{"type":"sale","price":10.1000000000000000001}', /field "price": .*holds exactly/],
  [changed({ t: 4 }), /field "t": time runs backwards/],
  [changed({ t: "09:30:00.0000000001" }), /whole nanoseconds/],
  [changed({ t: "1.67293E+18" }), /all its digits/],
  [changed({ t: "2023-02-30T09:30:00" }), /a real date/],
  [changed({ t: "01/02/2024 09:30" }), /--date-order/],
  [changed({ t: "9007199254740993" }), /104 days/],
  ['{"type":"start","rulebook":"lse"}', /unknown rulebook "lse"/],
  ['{"type":"start","rulebook":"iex","params":{"drillPeriodMs":5}}', /no parameter "drillPeriodMs"/],
  ['{"type":"trade","buy":"a","sell":"b","qty":1}', /field "price"/],
])("%s is refused at its line, after the lines before it", async (line, cause) => {
  const { records, error } = await read(`${GOOD}${line}\n${GOOD}`);
  expect(error).toMatch(/^file, line 3: /);
  expect(error).toMatch(cause);
  expect(records.map((record) => record.line)).toEqual([1, 2]);
});

const TABLE = 'Title\ntype,id,side,qty,price,tif\norder,"two\nlines",buy,100,10.00,\n';

test.each([
  ["order,b,buy,100,10.", /cut off/],
  ["order,b,buy,100\n", /cut off/],
  ['order,"b,buy,100,10.00,\n', /cut off/],
  ['order,"b" x,buy,100,10.00,\n', /misquoted/],
  ["order,b,buy,1,000,10.00,day\n", /expected 6 cells, got 7/],
  ['order,b,buy,"1,000",10.00,\n', /ambiguous/],
  ["order,b,buy,1.000,10.00,\n", /ambiguous/],
  ["order,b,buy,,10.00,\n", /field "qty"/],
])("the row %j is refused at its line", async (row, cause) => {
  const { records, error } = await read(TABLE + row, { rulebook: "price-time" });
  expect(error).toMatch(/^file, line 5: /);
  expect(error).toMatch(cause);
  expect(records.map((record) => record.kind)).toEqual(["start", "event"]);
});

test.each([
  ["type,id,side,qty,prise\n", /line 1: unknown column "prise": did you mean "price"/],
  ["type,id,side,qty,Qty\n", /line 1: expected one column for "qty"/],
  ["kind,id,side,qty\n", /line 1: expected a column named "type"/],
  ["type,id,side,qty,level\norder,a,buy,1,10.00\n", /line 2: expected a column named "price"/],
  ["type;id;side;qty;price\norder;a;buy;1;1.500\n", /line 2: field "price": "1.500" is ambiguous/],
  ["Dear Sir,\n", /^file: expected JSON Lines/],
  ["PK\x03\x04....", /^file: .*save it as CSV/],
  ['[\n{"type":"clock"},\n{"type":"clock"}\n', /line 4: the JSON is cut off/],
  ['[{"type":"clock"},{"type":"clok"}]', /line 1, item 2: .*"clock"/],
  ['{"type":"clock","symbol":"A"}\n{"type":"clock"}\n', /line 2: field "symbol"/],
  [
    Buffer.concat([Buffer.from('{"type":"cancel","id":"é"}\n{"type":"cancel","id":"'), Buffer.of(0xe9, 34, 125)]),
    /line 2: expected text in utf-8/,
  ],
])("%j is refused", async (text, cause) => {
  expect((await read(text, { rulebook: "price-time" })).error).toMatch(cause);
});

test("a stray byte in a UTF-8 file is refused, and does not garble the other ids", async () => {
  const bytes = Buffer.concat([Buffer.from("type,id\ncancel,"), Buffer.of(0xe9), Buffer.from("\ncancel,é\n")]);
  expect((await read(bytes, { rulebook: "iex" })).error).toMatch(/line 2: expected text in utf-8/);
});

test("a file with no start asks for --rulebook", async () => {
  expect((await read('{"type":"clock"}')).error).toMatch(/line 1: expected a start.*--rulebook/);
});

test("a gzip file that is cut off gives its lines and is then refused", async () => {
  const { records, error } = await read(gzipSync(GOOD).subarray(0, -4));
  expect(records).toHaveLength(2);
  expect(error).toMatch(/line 3: the gzip data is damaged or cut off/);
});

test.each([
  [{ timeZone: "Mars" }, /--time-zone/],
  [{ encoding: "morse" }, /--encoding/],
  [{ column: ["Shares=qty"] }, /--column: .*the field comes first/],
  [{ rulebook: "lse" }, /--rulebook: unknown rulebook/],
  [{ param: ["tick"] }, /--param: expected name=value/],
  [{ param: ["tik=1"] }, /--param: .*did you mean "tick"/],
])("the options %j are refused", async (options, cause) => {
  expect((await read(GOOD, options)).error).toMatch(cause);
});

test("--param reads times, percentages and tiers", async () => {
  const param = ["closeAt=13:00", "drillBuffer=4%", 'fatFingerBuffer=[{"upTo":2,"buffer":"0.5"},{"buffer":1}]'];
  expect(await readParams({ param })).toEqual({
    closeAt: 13 * 3.6e12,
    drillBuffer: [{ percent: "4" }],
    fatFingerBuffer: [{ upTo: 2e8, amount: 5e7 }, { amount: 1e8 }],
  });
});

test("a file to replay has a sequence for each start, and its unmodelled instructions are refused by line", async () => {
  expect((await readSequences(file("a.jsonl", GOOD + GOOD))).map(({ events }) => events.length)).toEqual([1, 1]);
  await expect(readSequences(file("a.jsonl", GOOD + changed({ alo: true })))).rejects.toThrow(/line 3: .*alo/);
  await expect(readSequences(file("a.jsonl", "\n"))).rejects.toThrow(/expected events/);
});

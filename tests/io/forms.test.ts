import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { contentsOf, jsonLines, order, read, START } from "./helpers.js";

const CLEAN = [
  { type: "start", rulebook: "price-time", params: {} },
  { type: "order", t: 0, id: "Zoë€", side: "sell", qty: 1200, price: 1_010_000_000 },
  { type: "order", t: 10_000_000, id: "b", side: "buy", qty: 30, price: 1_025_000_000, tif: "ioc" },
  { type: "cancel", t: 20_000_000, id: "Zoë€" },
];
const WIRE = [
  START,
  order("Zoë€", "sell", 1200, "10.10", { t: 0 }),
  order("b", "buy", 30, "10.25", { t: 10_000_000, tif: "ioc" }),
  { type: "cancel", t: 20_000_000, id: "Zoë€" },
];
const JSONL = jsonLines(...WIRE);
const CSV = `type,t,id,side,qty,price,tif
order,0,Zoë€,sell,1200,10.10,
order,10000000,b,buy,30,10.25,ioc
cancel,20000000,Zoë€,,,,
`;
const SEMICOLONS = CSV.replaceAll(",", ";").replaceAll(".", ",");
const withColumn = (heading, cell) => CSV.replaceAll("\n", `,${cell}\n`).replace(`tif,${cell}`, `tif,${heading}`);

const SAVED_AS = {
  "as it is": (text) => text,
  "with a byte-order mark": (text) => `\ufeff${text}`,
  "in UTF-16LE": (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
  "in UTF-16BE": (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
  "in UTF-16 with no mark": (text) => Buffer.from(text, "utf16le"),
  "in Windows-1252": (text) => Buffer.from(text.replaceAll("€", "\x80"), "latin1"),
  "with CRLF": (text) => text.replaceAll("\n", "\r\n"),
  "with CR": (text) => text.replaceAll("\n", "\r"),
  "with blank lines": (text) => `\n${text.replaceAll("\n", "\n  \n")}`,
  "with a comment": (text) => `# exported today\n${text}`,
  "with no last line break": (text) => text.replace(/\n$/, ""),
  gzipped: (text) => gzipSync(text),
  "gzipped in two parts": (text) => Buffer.concat([gzipSync(text.slice(0, 9)), gzipSync(text.slice(9))]),
};

describe.each(
  Object.entries({
    "JSON Lines": JSONL,
    "a JSON array": JSON.stringify(WIRE, null, 2),
    "indented objects": WIRE.map((event) => JSON.stringify(event, null, 2)).join("\n"),
    CSV,
    TSV: CSV.replaceAll(",", "\t"),
    "a scenario": `version: 1
title: Two orders
rulebook: price-time
steps:
  - sell: {id: Zoë€, qty: 1200, price: 10.10}
  - buy: {t: 10ms, id: b, qty: 30, price: 10.25, tif: IOC}
  - cancel: {t: 20ms, id: Zoë€}
`,
  }),
)("%s", (_, text) => {
  test.each(Object.entries(SAVED_AS))("%s", async (_, save) => {
    for (const size of [1, 65536])
      expect(await contentsOf(save(text), { rulebook: "price-time", size })).toEqual(CLEAN);
  });
});

test.each([
  ["a title above the header", `Orders, by side and price\n"VenueContext 4,,,\n\n${CSV}`],
  ["Excel's separator line", `sep=;\n${SEMICOLONS}`],
  ["rows of empty cells", CSV.replaceAll("\n", "\n,,,,,,\n")],
  ["semicolons with decimal commas", SEMICOLONS],
  ["three decimals after a comma", SEMICOLONS.replace("10,10", "10,100")],
  ["padding", CSV.replaceAll(",", " , ")],
  ["every cell quoted", CSV.replace(/[^,\n]+/g, '"$&"')],
  ["any letter case", CSV.replace(/type|side|qty|price|order|sell|buy|ioc|cancel/g, (word) => word.toUpperCase())],
  ["any letter case in JSON", JSONL.replace(/type|side|qty|price|order|sell|buy|ioc/g, (word) => word.toUpperCase())],
  ["B and S", CSV.replace("buy", "B").replace("sell", "S")],
  ["buy and sell as types", CSV.replace("order,0,Zoë€,sell", "sell,0,Zoë€,")],
  ["a dollar sign", CSV.replace("10.10", "$10.10")],
  ["a trailing zero", CSV.replace("10.10", "10.100")],
  ["prices as numbers", JSONL.replace('"10.10"', "10.1")],
  ["quantities as text", JSONL.replace("1200", '"1200"')],
  ["quantities with decimals", CSV.replace("1200", '"1,200.00"')],
  ["null for a field left out", JSONL.replace('"t":0', '"t":0,"tif":null')],
  ["trailing blank cells left off", CSV.replace(/,+\n/g, "\n")],
  ["the side of a cancelled order", CSV.replace("Zoë€,,", "Zoë€,sell,")],
  ["the header again", CSV.replace("cancel", "type,t,id,side,qty,price,tif\ncancel")],
  ["usual headings", CSV.replace("type,t,id,side,qty", "Event,Time,Order ID,Side,Quantity")],
  ["a hello and its reply", `{"type":"hello","protocol":1}\n{"protocol":1,"name":"x"}\n${JSONL}`],
  ["times with units", CSV.replace("10000000", "10ms").replace("20000000", "0.02 s")],
  ["a thousands comma, once settled", CSV.replace("1200", '"1,200"'), { decimal: "point" }],
  ["a thousands point, once settled", SEMICOLONS.replace("1200", "1.200"), { decimal: "comma" }],
  ["times in another unit", CSV.replaceAll("0000000", "0"), { timeUnit: "ms" }],
  ["JSON times in another unit", JSONL.replaceAll("0000000", "0"), { timeUnit: "ms" }],
  ["the user's own columns", CSV.replace("type,t,id", "Msg,When,Ref"), { column: ["type=msg", "t=When", "id=Ref"] }],
  ["the user's own JSON fields", JSONL.replaceAll('"qty"', '"lots"'), { column: ["qty=lots"] }],
  ["the user's own codes", CSV.replace("sell", "2").replace("buy", "1.0"), { map: ["side:1=buy,2=sell"] }],
  ["codes in JSON", JSONL.replace('"ioc"', "3"), { map: ["tif:3=ioc"] }],
  ["a column that this file calls by our name", CSV, { column: ["qty=Volume"] }],
  ["nulls in unused cells", CSV.replace(",,,,", ",NULL,\\N,NaN,<NA>")],
  ["an ignored field", JSONL.replace('"t":0', '"t":0,"seq":1'), { ignoreField: ["seq"] }],
  ["a field ignored on one type", CSV.replace("Zoë€,,,", "Zoë€,,5,"), { ignoreField: ["cancel.qty"] }],
  ["an ignored type", `${CSV}Total,,,,1230,,\n`, { ignoreType: ["total"] }],
  ["a named encoding", SAVED_AS["in Windows-1252"](CSV), { encoding: "windows-1250" }],
])("%s", async (_, text, options = {}) => {
  expect(await contentsOf(text, { rulebook: "price-time", ...options })).toEqual(CLEAN);
});

test("extra columns get one notice", async () => {
  const { records, notices } = await read(withColumn("Trader,Notes", "x,y"), { rulebook: "price-time" });
  expect(records.map((record) => record[record.kind])).toEqual(CLEAN);
  expect(notices).toEqual(['ignoring the columns "Trader", "Notes"']);
});

test("a start in a table takes parameters from one cell or from columns, and --param goes on top", async () => {
  const text = "type,rulebook,params,tick\nstart,Price-Time,allocation=Pro-Rata roundLot=10,$0.05\n";
  const [start] = await contentsOf(text, { param: ["roundLot=100", "reduceKeepsPriority=no"] });
  expect(start.params).toEqual({ allocation: "pro-rata", roundLot: 100, tick: 5_000_000, reduceKeepsPriority: false });
});

describe("times", () => {
  const OPEN = 34_200_000_123_456;
  const timesOf = async (times, options = {}) =>
    (await contentsOf(jsonLines(START, ...times.map((t) => ({ type: "clock", t }))), options))
      .slice(1)
      .map(({ t }) => t);

  test.each([
    ["34200000123456"],
    ["34,200,000,123,456"],
    ["34200.000123456s"],
    ["09:30:00.000123456"],
    ["9:30:00.000123456 AM"],
    ["2023-01-05T09:30:00.000123456"],
    ["2023-01-05 09:30:00,000123456-05:00"],
    ["2023-01-05T14:30:00.000123456Z"],
    ["2023-07-05T13:30:00.000123456Z"],
    ["2023-03-12T09:30:00.000123456"],
    ["1672929000000123456"],
    ["1672929000.000123456"],
    ["20230105-14:30:00.000123456"],
    ["20230105T093000.000123456"],
    ["2023.01.05D09:30:00.000123456"],
    ["0D09:30:00.000123456"],
    ["0 days 09:30:00.000123456"],
    ["2023-01-05 14:30:00.000123456+00:00"],
    ["1672929000.000123456", { timeUnit: "s" }],
    ["2023-01-05T00:30:00.000123456Z", { timeZone: "Asia/Tokyo" }],
    ["13/01/2023 09:30:00.000123456", { dateOrder: "dmy" }],
  ])("%s is 09:30 and 123,456 ns", async (text, options) => {
    expect(await timesOf([text], options)).toEqual([OPEN]);
  });

  test("an epoch time's unit is inferred only outside the full view", async () => {
    const read = async (options) =>
      (await contentsOf("type,t\nclock,1672929000123\n", { rulebook: "iex", ...options }))[1].t;
    expect(await read({ view: "member" })).toBe(34_200_123_000_000);
    expect(await read({})).toBe(1_672_929_000_123);
  });

  test("later days count from the first midnight, and through a change of the clocks", async () => {
    const hours = (await timesOf(["2023-03-11T16:00", "2023-03-12T01:00", "2023-03-12T04:00"])).map((t) => t / 3.6e12);
    expect(hours).toEqual([16, 25, 27]);
  });

  test("the zone is named when it was not given", async () => {
    const { notices } = await read(jsonLines(START, { type: "clock", t: "1672929000000123456" }));
    expect(notices).toEqual([expect.stringMatching(/America\/New_York.*--time-zone/)]);
  });
});

describe("logs", () => {
  const outline = ({ records }) =>
    records.map((record) => `${record.line} ${record.symbol} ${record[record.kind].type}`);
  const trade = { type: "trade", buy: "a", sell: "b", qty: 0, price: 1, venue: "X" };

  test("each symbol has its own start and clock, and a report belongs to the line before", async () => {
    const clocks = [9, 1].map((t, index) => ({ type: "clock", t, symbol: "AB"[index] }));
    expect(outline(await read(jsonLines(START, ...clocks, [{ type: "ack" }, trade])))).toEqual([
      "1 undefined start",
      "2 A start",
      "2 A clock",
      "3 B start",
      "3 B clock",
      "4 B trade",
    ]);
  });

  test("eventsOnly keeps no report but the opening snapshot", async () => {
    const book = { type: "book", bids: [{ id: "a", qty: 1, price: 1 }], asks: [] };
    const result = await read(jsonLines(START, { type: "clock" }, book, { type: "trade" }, book), { eventsOnly: true });
    expect(outline(result)).toEqual(["1 undefined start", "2 undefined clock", "3 undefined book"]);
  });
});

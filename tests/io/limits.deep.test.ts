import { spawn } from "node:child_process";
import { once } from "node:events";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { requireCapacity } from "../../src/readers/capacity.js";
import { readSequences } from "../../src/readers/sequences.js";
import { LIMITS } from "../../src/text/limits.js";
import { CLI, cli, file, jsonLines, order, parsedLines, read, replies, SMALL_HEAP, START } from "./helpers.js";

const OPENING = jsonLines(START);
const CLOCK = '{"type":"clock"}';
const SCENARIO = "version: 1\ntitle: T\nrulebook: price-time\nsteps:\n  - at: 1ms\n";
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join("");
const withExtra = (json) => `${OPENING}{"type":"ack","extra":${json}}\n`;
const buy = (more) => OPENING + jsonLines(order("a", "buy", 1, "1", more));
const tiers = (count) =>
  Array.from({ length: count }, (_, index) => ({ upTo: index < count - 1 ? index + 1 : undefined, buffer: 1 }));

test.each([
  ["a line", LIMITS.line, (size) => OPENING + CLOCK.padEnd(size), /line 2: the line is longer/],
  ["an item", LIMITS.line, (size) => `[${'{"type":"clock"'.padEnd(size - 1)}}]`, /item is longer/],
  ["a row", LIMITS.request, (size) => `type,t,note\n${"clock,1,".padEnd(size, "x")}\n`, /line 2: the row is longer/],
  ["columns", LIMITS.columns, (size) => `type,t${",".repeat(size - 2)}\n`, /limit of 1,000 columns/],
  ["values", LIMITS.values, (size) => withExtra(`[0${",0".repeat(size - 3)}]`), /limit of 600,000 values/],
  ["fields", LIMITS.columns, (size) => withExtra(`{${times(size - 1, (key) => `"k${key}":0,`)}"k":0}`), /1,000 fields/],
  ["nesting", LIMITS.nesting, (size) => withExtra("[".repeat(size - 1) + "]".repeat(size - 1)), /limit of 32 levels/],
  ["a scenario", LIMITS.scenarioLength, (size) => SCENARIO.padEnd(size, "#"), /scenario is longer/],
  ["an id", LIMITS.name, (size) => buy({ id: "x".repeat(size) }), /field "id": .*256 characters/],
  ["a size", LIMITS.qty, (qty) => buy({ qty }), /field "qty": .*10,000,000,000/],
  [
    "a price",
    1e15,
    (units) => buy({ price: String(units).replace(/\d{8}$/, ".$&") }),
    /field "price": .*at most 10000000/,
  ],
  ["a time", Number.MAX_SAFE_INTEGER, (t) => buy({ t }), /field "t"/],
  [
    "tiers",
    LIMITS.tiers,
    (size) => jsonLines({ ...START, rulebook: "bzx-options", params: { drillBuffer: tiers(size) } }),
    /100 tiers/,
  ],
  [
    "symbols",
    LIMITS.symbols,
    (size) => times(size, (symbol) => jsonLines({ type: "clock", symbol })),
    /20,000 symbols/,
  ],
])("%s may reach the limit, and not pass it", async (_, limit, make, cause) => {
  expect((await read(make(limit), { rulebook: "price-time" })).error).toBeUndefined();
  expect((await read(make(limit + 1), { rulebook: "price-time" })).error).toMatch(cause);
});

test("a scenario may reach the limits of nesting and aliases, and not pass them", async () => {
  const nested = (depth) => `${SCENARIO}  - note: ${"[".repeat(depth - 3)}${"]".repeat(depth - 3)}\n`;
  expect((await read(nested(LIMITS.nesting))).error).toBeUndefined();
  expect((await read(nested(LIMITS.nesting + 1))).error).toMatch(/line 6: nested deeper/);
  // Nine values precede the list of lists. Each inner list stands for a hundred.
  const aliased = (size) =>
    `${SCENARIO}  - note: [&a [${"x,".repeat(99)}], ${"*a,".repeat(1998)}${"x,".repeat(size - 199_909)}]\n`;
  expect((await read(aliased(LIMITS.scenarioValues))).error).toBeUndefined();
  expect((await read(aliased(LIMITS.scenarioValues + 1))).error).toMatch(/line 6: .*aliases expanded/);
});

test("a request may reach its limit, and serve goes on after one that passes it", () => {
  const answers = replies(`${OPENING}${CLOCK.padEnd(LIMITS.request)}\n${CLOCK.padEnd(LIMITS.request + 1)}\n${CLOCK}\n`);
  expect(answers).toEqual([[], [], { error: expect.stringMatching(/longer than the limit/) }, []]);
});

test("a file to replay is refused at the line that passes its limit", async () => {
  const path = file("long.jsonl", OPENING + '{"type":"cancel","id":"a"}\n'.repeat(LIMITS.replayed));
  await expect(readSequences(path)).rejects.toThrow(`line ${LIMITS.replayed + 1}: more than the limit`);
});

const laughs = times(30, (level) => `k${level + 1}: &k${level + 1} [${`*k${level},`.repeat(9)}]\n`);

test.each([
  ["an endless line", () => gzipSync(`${OPENING}{"id":"${"€".repeat(LIMITS.line)}`, { level: 1 }), /limit/],
  ["a line of tiny objects", () => withExtra(`[${"{},".repeat(5e6)}0]`), /limit/],
  [
    "a line of many fields",
    () => `${OPENING}{${times(LIMITS.values - 1, (key) => `"k${key}":0,`)}"type":"clock"}`,
    /limit/,
  ],
  ["an unclosed quote", () => `type,id\ncancel,"${"x\n".repeat(9e6)}`, /limit/],
  ["a row of commas", () => `type,id\n${",".repeat(20e6)}`, /limit/],
  ["deep JSON", () => "[".repeat(5e6) + "]".repeat(5e6), /limit/],
  ["deep YAML", () => `${SCENARIO}  - ${"[".repeat(100_000)}`, /limit/],
  ["dense YAML", () => `${SCENARIO}  - [${"a,".repeat(65_000)}]`, /expected a step/],
  ["YAML full of errors", () => `${SCENARIO}  - [${",".repeat(130_000)}]`, /valid YAML/],
  ["a billion laughs", () => `${SCENARIO}k0: &k0 x\n${laughs}`, /limit/],
  [
    "too many symbols",
    () =>
      jsonLines({ ...START, rulebook: "edgx-options" }) +
      times(LIMITS.symbols + 1, (symbol) => jsonLines({ type: "clock", symbol })),
    /limit/,
  ],
])("%s is refused in a 128 MB heap", (_, make, cause) => {
  const { status, stderr } = cli(["run", file("big", make()), "--json"]);
  expect(stderr).toMatch(cause);
  expect(status).toBe(2);
});

test("live orders may reach the limit, and then only an order that cannot rest is taken", () => {
  expect(() => requireCapacity(LIMITS.liveOrders - 1, order("a", "buy", 1, 1))).not.toThrow();
  expect(() => requireCapacity(LIMITS.liveOrders, order("a", "buy", 1, 1))).toThrow("limit of 500,000 live orders");
  expect(() => requireCapacity(LIMITS.liveOrders, order("a", "buy", 1, 1, { tif: "ioc" }))).not.toThrow();
});

test("more live orders than a 128 MB heap holds are refused, and serve goes on", () => {
  const orders = OPENING + times(250_000, (id) => jsonLines(order(`o${id}`, "buy", 1, `${1 + (id % 500)}.00`)));
  const played = cli(["run", file("deep.jsonl", orders), "--json"]);
  expect(played.stderr).toMatch(/line \d{6}: more than the limit .* this heap holds/);
  expect(played.status).toBe(2);

  const served = cli(["serve"], orders + jsonLines({ type: "cancel", id: "o0" }, order("next", "buy", 1, "1.00")));
  expect(parsedLines(served.stdout.split("\n").slice(-4).join("\n"))).toMatchObject([
    { error: expect.stringMatching(/live orders/) },
    [{ type: "cancelled" }],
    [{ type: "resting" }],
  ]);
});

test.each([["serve"], ["run", "-", "--json"]])(
  "%s writes more for one event than its heap could hold",
  async (...args) => {
    const [buyer, seller] = ["b", "s"].map((letter) => letter.repeat(LIMITS.name));
    const child = spawn(process.execPath, [SMALL_HEAP, CLI, ...args], { stdio: ["pipe", "pipe", "inherit"] });
    child.stdin.end(
      jsonLines(START, order(seller, "sell", 300_000, "1", { displayQty: 1 }), order(buyer, "buy", 300_000, "1")),
    );
    const closed = once(child, "close");
    let length = 0;
    for await (const chunk of child.stdout) length += chunk.length;
    expect(length).toBeGreaterThan(150e6);
    expect((await closed)[0]).toBe(0);
  },
);

import { spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { expect, test } from "vitest";
import { CLI, jsonLines, order, replies, START } from "../io/helpers.js";

const ERROR = { error: expect.any(String) };

test("it answers each request before the next is sent, and ends with its input", async () => {
  const child = spawn(process.execPath, [CLI, "serve"]);
  const lines = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  const ask = async (request) => {
    child.stdin.write(jsonLines(request));
    return JSON.parse((await lines.next()).value);
  };
  const hello = await ask({ type: "hello", protocol: 1 });
  expect(hello).toMatchObject({ protocol: 1, params: expect.arrayContaining(["tick", "quantityStep", "drillBuffer"]) });
  expect(hello.rulebooks).toHaveLength(15);
  expect(await ask(START)).toEqual([]);
  expect(await ask(order("a", "sell", 100, "10.05"))).toMatchObject([
    { type: "resting", t: 0, id: "a", qty: 100, price: "10.05", displayQty: 100, displayPrice: "10.05" },
  ]);
  expect(await ask(order("b", "buy", 30, "10.06", { t: 5, tif: "ioc" }))).toMatchObject([
    { type: "trade", t: 5, buy: "b", sell: "a", qty: 30, price: "10.05" },
  ]);
  expect(await ask({ type: "book" })).toEqual([
    { type: "book", t: 5, bids: [], asks: [{ id: "a", qty: 70, price: "10.05", displayPrice: "10.05" }] },
  ]);
  child.stdin.end();
  expect(await once(child, "close")).toEqual([0, null]);
});

test("an event before any start is an error", () => {
  expect(replies(jsonLines({ type: "book" }, START))).toEqual([{ error: expect.stringMatching(/"start"/) }, []]);
});

test("an empty line, a line that is not UTF-8, CRLF and a last line with no break each get one reply", () => {
  const input = Buffer.from(`${JSON.stringify(START)}\r\n\n{"type":"cancel","id":"\xff"}\n{"type":"clock"}`, "latin1");
  for (const size of [1, 1000])
    expect(replies(input, size)).toEqual([[], ERROR, { error: "expected a line in UTF-8" }, []]);
});

test("a refused start or instruction leaves the book and its timers as they were", () => {
  const answers = replies(
    jsonLines(
      START,
      order("a", "buy", 1, "1", { tif: "gtd", expireAt: 10 }),
      { type: "start", rulebook: "lse" },
      { type: "start", rulebook: "iex", params: { drillPeriodMs: 1 } },
      order("b", "buy", 1, "1", { t: 20, alo: true }),
      { type: "book", t: 9 },
    ),
  );
  expect(answers.slice(2)).toMatchObject([ERROR, ERROR, ERROR, [{ bids: [{ id: "a" }] }]]);
});

test.each(["__proto__", "constructor", '"\\', "<b>\u001b[2J\n", "\ud800"])("%j is just an id", (id) => {
  const answers = replies(
    jsonLines(START, order(id, "buy", 2, "1"), order("s", "sell", 1, "1"), { type: "cancel", id }),
  );
  expect(answers.slice(2)).toMatchObject([[{ type: "trade", buy: id }], [{ type: "cancelled", id, qty: 1 }]]);
});

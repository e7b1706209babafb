import fc from "fast-check";
import { expect, test } from "vitest";
import { parseJson } from "../../src/protocol/json-text.js";
import { plainEvent } from "../../src/protocol/plain-event.js";
import { decodeParams, decodeRequest, encodeParams } from "../../src/protocol/wire.js";
import { id, SEEDED } from "./arbitraries.js";
import { order } from "./helpers.js";

const buy = (more) => order("a", "buy", 100, "10.10", more);

test("a price may be a number, and a missing time repeats the last", () => {
  expect(decodeRequest(buy({ price: 10.1 }), 7)).toEqual(buy({ price: 1_010_000_000, t: 7 }));
});

test.each([
  [buy({ side: "B" }), "side"],
  [buy({ qty: "100" }), "qty"],
  [buy({ qty: 0 }), "qty"],
  [buy({ price: "$10.10" }), "price"],
  [buy({ price: null }), "price"],
  [buy({ id: 5 }), "id"],
  [buy({ id: "" }), "id"],
  [buy({ t: "10ms" }), "t"],
  [buy({ t: 6 }), "t"],
  [buy({ alo: 1 }), "alo"],
  [buy({ symbol: "" }), "symbol"],
  [buy({ tif: "gtd" }), "expireAt"],
  [buy({ expireAt: 9 }), "expireAt"],
  [{ type: "ORDER" }, "type"],
  [{ type: "hello", protocol: 2 }, "protocol"],
  [{ type: "replace", id: "a" }, "qty"],
  [{ type: "away", bid: "1.00" }, "ask"],
  [{ type: "bands", lower: "2", upper: "1.99" }, "lower"],
  [{ type: "session", phase: "rth", collar: { bid: "10", ask: "9" } }, "collar.bid"],
  [{ type: "session", phase: "rth", closeAt: 7 }, "closeAt"],
])("the wire refuses %j, and names %s", (json, field) => {
  expect(() => decodeRequest(json, 7)).toThrow(`field "${field}"`);
});

test("the contract's parameters are read, and written back as they were", () => {
  const json = {
    reduceKeepsPriority: false,
    drillPeriodMs: 500,
    drillBuffer: [{ upTo: "5.00", buffer: "0.10" }, { buffer: "4%" }],
    fatFingerBuffer: "0.90",
  };
  expect(decodeParams(json).drillBuffer).toEqual([{ upTo: 500_000_000, amount: 10_000_000 }, { percent: "4" }]);
  expect(encodeParams(decodeParams(json))).toEqual(json);
});

test.each([
  [{ drillPeriodMs: 3001 }, /from 1 to 3,000/],
  [{ allocation: "fifo" }, /price-time or pro-rata/],
  [{ drillBuffer: "0%" }, /percentage above 0%/],
  [{ drillBuffer: [] }, /1 to 100 tiers/],
  [{ drillBuffer: [{ upTo: 5, buffer: 1 }] }, /every tier but the last/],
  [{ drillBuffer: [{ buffer: 1 }, { buffer: 1 }] }, /every tier but the last/],
  [{ drillBuffer: [{ upTo: 5, buffer: 1 }, { upTo: 5, buffer: 1 }, { buffer: 1 }] }, /rising order/],
  [{ drillBuffer: [{ bufer: 1 }] }, /did you mean "buffer"/],
])("the parameters %j are refused", (json, cause) => {
  expect(() => decodeParams(json)).toThrow(cause);
});

test("whatever the short cut reads, the schema reads alike", () => {
  const mostly = (usual, ...odd) => fc.oneof({ weight: 12, arbitrary: usual }, fc.constantFrom(...odd));
  const field = (name, value) =>
    mostly(
      value.map((text) => `,"${name}":${text}`),
      "",
    );
  const terms = fc.tuple(
    field("side", fc.constantFrom('"buy"', '"sell"', '"B"')),
    field("qty", mostly(fc.nat(), "0", "01", "-1", "1.5", "10000000001")),
    field(
      "price",
      mostly(
        fc.nat(9999).map((cents) => `"${cents / 100}"`),
        '"0.00"',
        '"10000000.01"',
        '"1.123456789"',
        '"007.5"',
      ),
    ),
  );
  const line = fc.tuple(
    fc.constantFrom("order", "cancel", "book", "clock").map((type) => `{"type":"${type}"`),
    field("t", mostly(fc.nat(100), "007", "-1", "9007199254740993")),
    fc.oneof(
      fc.constant(""),
      field(
        "id",
        mostly(id, "", "x".repeat(256), "x".repeat(257)).map((text) => JSON.stringify(text)),
      ),
    ),
    fc.oneof(
      fc.constant(""),
      terms.map((parts) => parts.join("")),
    ),
    mostly(fc.constant("}"), "}\r", "}}", ',"tif":"ioc"}', ""),
  );
  const taken = new Set();
  fc.assert(
    fc.property(line, fc.nat(20), (parts, now) => {
      const event = plainEvent(parts.join(""), now);
      if (event === undefined) return;
      taken.add(event.type);
      expect(event).toStrictEqual(decodeRequest(parseJson(parts.join("")), now));
    }),
    { ...SEEDED, numRuns: 10_000 },
  );
  expect(taken).toEqual(new Set(["order", "cancel", "book"]));
});

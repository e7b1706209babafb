import { expect, test } from "vitest";
import { findDialect, knownDialects, readDialect } from "../../src/fix/dialects/dialect.js";
import { OrderCodec } from "../../src/fix/dialects/order-codec.js";
import { Message } from "../../src/fix/message.js";
import { allFeatures } from "../../src/protocol/vocabulary.js";
import { findRulebook } from "../../src/registry.js";
import { fieldsOf, withBars } from "./messages.js";

const ORIGIN = Date.UTC(2024, 2, 5);
const EVERYTHING = { features: allFeatures() };
const SELL = { side: "sell", qty: 300, price: "10.05", tif: "day" };
const codecOf = (name) => new OrderCodec(findDialect(name));
const read = (name, text, rulebook = EVERYTHING) => codecOf(name).read(new Message(fieldsOf(text)), ORIGIN, rulebook);

const EXAMPLES = [
  ["fix42", { postOnly: true, aon: true }, "40=2|44=10.05|59=0|18=6 G"],
  ["fix44", { stopPrice: "10.1" }, "40=4|44=10.05|59=0|99=10.1"],
  ["fix44", { stopPrice: "10.1", price: undefined }, "40=3|59=0|99=10.1"],
  ["fix44", { tif: "gtd", expireAt: 34_200_250_000_000 }, "40=2|44=10.05|59=6|126=20240305-09:30:00.250"],
  ["fix44", { displayQty: 0 }, "40=2|44=10.05|59=0|111=0"],
  ["fix44", { discretion: 3 }, "40=2|44=10.05|59=0|388=0|389=-0.03"],
  ["fix44", { tif: "ioc", minQty: "0.5" }, "40=2|44=10.05|59=3|110=0.5"],
  ["iex", { dLimit: "stay" }, "40=2|44=10.05|59=0|18=j"],
  ["iex", { dLimit: "cancel" }, "40=2|44=10.05|59=0|18=j|7701=C"],
  ["iex", { peg: "offset", pegOffset: -2 }, "40=P|44=10.05|59=0|18=o|211=0.02"],
  ["iex", { minQty: 200, minQtyMethod: "cancelRemaining" }, "40=2|44=10.05|59=0|110=200|9500=M"],
  ["iex", { account: "é", selfTrade: "decrement" }, "40=2|44=10.05|59=0|1=\xc3\xa9|7928=D"],
  ["cboe", { cancelIfRepriced: true, tif: "close" }, "40=2|44=10.05|59=7|9479=R"],
  ["cboe", { discretion: 3 }, "40=2|44=10.05|59=0|9622=0.03"],
  ["nyse", { alo: true, displayQty: 0 }, "40=2|44=10.05|59=0|9416=A|18=N"],
  ["nyse", { cancelIfRepriced: true }, "40=2|44=10.05|59=0|20003=3"],
];

test.each(EXAMPLES)("%s writes and reads %j", (name, instructions, fields) => {
  const terms = { ...SELL, ...instructions };
  expect(withBars(codecOf(name).write(terms, ORIGIN))).toBe(`54=2|38=300|${fields}|`);
  expect(read(name, `54=2|38=300|${fields}`)).toEqual(terms);
});

test.each(knownDialects().map(({ name }) => name))("%s reads back every instruction that it writes", (name) => {
  for (const [, instructions] of EXAMPLES) {
    const terms = { ...SELL, ...instructions };
    expect(codecOf(name).read(new Message(codecOf(name).write(terms, ORIGIN)), ORIGIN, EVERYTHING)).toEqual(terms);
  }
});

test("111=0 hides an order on IEX, and displays all of it on Cboe", () => {
  expect(["iex", "cboe"].map((name) => read(name, "54=1|38=5|40=2|44=1|111=0").displayQty)).toEqual([0, undefined]);
});

test("labels, and the zeros of unused fields, are no instructions", () => {
  const terms = read("fix42", "54=5|38=100.00|40=1|44=0|99=0|110=0|1=ACC|18=1", findRulebook("nyse-american"));
  expect(terms).toEqual({ side: "sell", qty: 100 });
});

test.each([
  ["40=2", "Price (44) is missing"],
  ["40=3", "needs a stop price"],
  ["40=K", "OrdType (40) K is not supported"],
  ["40=P|18=P", "OrdType (40) P is not supported"],
  ["40=1|59=2", "TimeInForce (59) 2 is not supported"],
  ["40=P|18=M|211=0.005", "not a whole number of ticks"],
])("%s is refused", (fields, why) => {
  expect(() => read("fix44", `54=1|38=1|${fields}`)).toThrow(why);
});

test("a user's dialect extends one of ours, and may take an instruction away", () => {
  const json = { extends: "nyse", instructions: { postOnly: "5001=Y", "tif=fok": null }, everyOrder: "47=A" };
  const codec = new OrderCodec(readDialect(json, "mine"));
  expect(withBars(codec.write({ ...SELL, postOnly: true, alo: true }, 0))).toContain("47=A|59=0|5001=Y|9416=A");
  expect(codec.lacks(findRulebook("price-time"))).toEqual(["fok"]);
});

test.each([
  [{ instructions: { postOnyl: "18=6" } }, 'did you mean "postOnly"'],
  [{ instructions: { "tif=ico": "59=3" } }, 'did you mean "tif=ioc"'],
  [{ instructions: { postOnly: "18=6\x0138=1" } }, "printable ASCII"],
  [{ everyOrder: "35=F" }, "no tag that we write"],
  [{ matchID: 880 }, 'did you mean "matchId"'],
  [{ extends: "nyes" }, 'did you mean "nyse"'],
])("the dialect %j is refused", (json, why) => {
  expect(() => readDialect(json, "mine")).toThrow(why);
});

import type { MarketEvent } from "../spec/model/events.js";
import { Books } from "../src/engine/books.js";
import { decodeParams, decodeRequest } from "../src/protocol/wire.js";
import { findRulebook } from "../src/registry.js";
import { bestOfEach, type Result, secondsOf } from "./measure.js";

// What ten times the orders cost, for each feature. In every case the reports grow no faster than the orders.

type Wire = Record<string, unknown>;
/** One event, or one for each order. */
type Phase = Wire | ((index: number, count: number) => Wire);

const cents = (amount: number): string => (amount / 100).toFixed(2);
const order = (side: string, price: string, terms: Wire = {}, name = side[0]) => {
  return (index: number): Wire => ({ type: "order", id: `${name}${index}`, side, qty: 100, price, ...terms });
};
const buy = (terms?: Wire, name?: string) => order("buy", "10.00", terms, name);
const sell = (terms?: Wire, name?: string) => order("sell", "10.00", terms, name);
const onLevels = (terms?: Wire) => (index: number) => buy({ price: cents(1000 + index), ...terms })(index);
const request = (type: string, terms?: Wire) => (index: number) => ({ type, id: `b${index}`, ...terms });
const away = (bid: string, ask: string): Wire => ({ type: "away", bid, ask });
const later = (seconds: number): Wire => ({ type: "clock", t: seconds * 1e9 });
const session = (phase: string, terms?: Wire): Wire => ({ type: "session", phase, ...terms });
const WIDE = away("9.90", "10.10");
const flicker = (index: number): Wire => away(index % 2 ? "9.90" : "9.91", index % 2 ? "10.10" : "10.09");
/** For an event that tells every order of a kind, as a close or a suspension of discretion does. */
const tenTimes = (events: (turn: number) => Wire[]): Wire[] =>
  Array.from({ length: 10 }, (_, turn) => events(turn)).flat();
const TOO_LARGE = { qty: 10 ** 9 };

const CASES: Record<string, Record<string, readonly Phase[]>> = {
  "price-time": {
    "one queue": [buy(), sell()],
    "many levels": [onLevels(), sell()],
    market: [buy(), sell({ price: undefined })],
    ioc: [buy(), sell({ tif: "ioc", price: "10.01" })],
    "fok that cannot fill, one level": [buy(), sell({ tif: "fok", ...TOO_LARGE })],
    "fok that cannot fill, many levels": [onLevels(), sell({ tif: "fok", ...TOO_LARGE })],
    cancel: [buy(), (index, count) => request("cancel")(count - index - 1)],
    reduce: [buy(), request("replace", { qty: 50 })],
    replace: [buy(), request("replace", { price: "10.01" })],
    gtd: [(index) => buy({ tif: "gtd", expireAt: 1000 + index })(index), later(1)],
    hidden: [buy({ displayQty: 0 }, "h"), buy(), sell({ qty: 200 })],
    reserve: [buy({ qty: 300, displayQty: 100 }), sell({ qty: 300 })],
    postOnly: [buy(), sell({ postOnly: true })],
    selfTrade: [buy({ account: "a" }), sell({ account: "a", selfTrade: "cancelBoth" })],
    stop: [(index) => buy({ stopPrice: cents(2000 + index) }, "t")(index), buy(), sell()],
    "stop elections": [buy({ stopPrice: "10.00" }, "t"), buy(), sell()],
    "minQty that cannot fill": [buy(), sell({ tif: "ioc", minQty: 10 ** 9, ...TOO_LARGE })],
    "aon that is passed over": [buy({ aon: true, qty: 1000 }), sell({ tif: "ioc" })],
    "aon that fills": [buy({ aon: true }), sell()],
    "aon that rests on both sides": [buy({ aon: true, qty: 1000 }), sell({ aon: true, qty: 999 })],
    "aon that rests beside other flow": [
      buy({ aon: true, ...TOO_LARGE }),
      sell({ qty: 1 }),
      buy({ price: "9.00" }, "p"),
    ],
    dayExpiry: [buy(), session("closed")],
    "many days": [buy({ tif: "gtc" }), ...tenTimes(() => [session("closed"), session("rth")])],
    "many auctions": [buy({ tif: "gtc" }), ...tenTimes(() => [session("queuing"), session("rth")])],
    auction: [session("queuing"), onLevels(), sell(), session("rth")],
    symbols: [
      (index) => buy({ symbol: `S${index % 100}` })(index),
      (index) => sell({ symbol: `S${index % 100}` })(index),
    ],
    depth: [buy(), () => ({ type: "depth" })],
  },
  "price-time allocation=pro-rata": {
    "one deep level": [buy(), sell({ qty: 1 })],
    accounts: [buy({ account: "a" }), sell({ qty: 1, account: "b", selfTrade: "cancelNewest" })],
    "fok that cannot fill": [buy(), sell({ tif: "fok", ...TOO_LARGE })],
    reserve: [buy({ qty: 300, displayQty: 100 }), sell({ qty: 1 })],
    aon: [buy({ aon: true }, "a"), buy(), sell({ qty: 1 })],
  },
  iex: {
    dLimit: [
      away("10.00", "10.10"),
      buy({ dLimit: "reprice" }),
      { type: "cqi", side: "bid", price: "10.00" },
      later(1),
    ],
    away: [away("9.90", "9.95"), buy(), WIDE],
    iso: [away("9.90", "9.95"), sell(), buy({ iso: true, tif: "ioc" })],
    short: [away("10.00", "10.10"), { type: "ssr", on: true }, sell({ short: true, displayQty: 0 }), WIDE],
    bands: [buy(), { type: "bands", lower: "9.00", upper: "9.50" }, { type: "bands", lower: "9.00", upper: "11.00" }],
    peg: [WIDE, buy({ peg: "midpoint" }), away("9.90", "10.00"), sell({ price: "9.95" })],
    "discretionary peg": [WIDE, buy({ peg: "discretionary" }), sell()],
    "signals beside pegs": [
      WIDE,
      buy({ peg: "discretionary" }),
      ...tenTimes((turn) => [{ type: "cqi", t: turn * 1e7, side: "bid", price: "9.90" }]),
    ],
    "signals beside D-Limit orders": [
      WIDE,
      buy({ dLimit: "reprice", price: "9.00" }),
      (index) => ({ type: "cqi", t: index * 1e7, side: "bid", price: "9.90" }),
    ],
    "quotes beside pegs at their limits": [WIDE, buy({ peg: "primary", price: "9.00" }), flicker],
    "odd lots": [WIDE, buy({ qty: 1 }), sell({ qty: 1 })],
    "minQty that is passed over": [
      WIDE,
      buy({ displayQty: 0, qty: 1000, minQty: 1000, minQtyMethod: "aonRemaining" }),
      sell({ tif: "ioc" }),
    ],
    "minQty that cannot fill": [
      WIDE,
      buy(),
      sell({ displayQty: 0, tif: "ioc", minQty: 10 ** 6, minQtyMethod: "composite", qty: 10 ** 6 }),
    ],
    "fok that cannot fill": [WIDE, buy(), sell({ tif: "fok", qty: 10 ** 6 })],
    antiInternalization: [
      buy({ account: "a", selfTrade: "decrement" }),
      sell({ account: "a", selfTrade: "decrement" }),
    ],
  },
  "edgx-options allocation=price-time": {
    "drill-through": [away("9.90", "10.00"), buy({ price: "10.40" }), later(10)],
    close: [WIDE, buy({ tif: "close" }), later(16 * 3600)],
    "fok that cannot fill": [WIDE, buy(), sell({ tif: "fok", qty: 900_000 })],
    stop: [WIDE, buy({ stopPrice: "10.50", price: "10.50" }), flicker],
    "many days": [buy({ tif: "gtc" }), ...tenTimes(() => ["closed", "queuing", "rth"].map((phase) => session(phase)))],
    bulk: [WIDE, buy({ bulk: true }), sell()],
    sessions: [session("queuing"), buy(), sell(), session("rth", { collar: { bid: "9.90", ask: "10.10" } })],
  },
  "nyse-american": {
    alo: [WIDE, buy(), sell({ alo: true })],
    reserve: [WIDE, buy({ qty: 300, displayQty: 100 }), sell({ qty: 300 })],
    cancelIfRepriced: [away("9.90", "9.95"), buy({ cancelIfRepriced: true })],
    "alo beside hidden orders": [WIDE, buy({ displayQty: 0, price: "9.95" }), sell({ alo: true })],
    "quotes beside alo orders": [WIDE, buy({ alo: true, price: "9.00" }), flicker],
    "odd lots": [WIDE, buy({ qty: 1 }), sell({ qty: 1 })],
  },
  memx: {
    sliding: [away("9.90", "10.00"), buy(), WIDE],
    postOnly: [WIDE, buy(), sell({ postOnly: true })],
    reserve: [WIDE, buy({ qty: 300, displayQty: 100 }), sell({ qty: 300 })],
  },
  "pearl-equities": { sliding: [away("9.90", "10.00"), buy(), WIDE] },
  "bzx-equities": {
    discretion: [WIDE, buy({ price: "9.95", discretion: 5 }), sell()],
    "discretion out of reach": [WIDE, buy({ price: "9.95", discretion: 1 }), sell()],
  },
  "edgx-equities": {
    peg: [WIDE, buy({ peg: "midpointDiscretionary" }), sell()],
    qdp: [
      WIDE,
      buy({ peg: "midpointDiscretionary", qdp: true, pegOffset: -1 }),
      ...tenTimes((turn) => [buy({ price: "9.95", t: turn * 1e7 }, "q")(turn), sell({ price: "9.95" })(turn)]),
    ],
  },
};

const FEW = 400;

/** Gives a function that times the case. A small one is played as often as makes the same number of orders. */
function timer(start: string, phases: readonly Phase[], count: number): () => number {
  const [id = "", ...settings] = start.split(" ");
  const params = decodeParams(Object.fromEntries(settings.map((setting) => setting.split("="))));
  let now = 0;
  const events = phases
    .flatMap((phase) =>
      typeof phase === "function" ? Array.from({ length: count }, (_, at) => phase(at, count)) : phase,
    )
    .map((wire) => {
      const event = decodeRequest(JSON.parse(JSON.stringify(wire)), now) as MarketEvent;
      now = event.t;
      return event;
    });
  const repeats = (10 * FEW) / count;
  const play = (): void => {
    const books = new Books(findRulebook(id), params, (report) => {
      if (report.type === "rejected" && !/post|cancel/i.test(report.reason))
        throw new Error(`${start}: ${report.reason}`);
    });
    for (const event of events) books.apply(event);
  };
  return () =>
    secondsOf(() => {
      for (let repeat = 0; repeat < repeats; repeat++) play();
    }) / repeats;
}

export function* growth(): Iterable<Result> {
  for (const [start, cases] of Object.entries(CASES)) {
    for (const [feature, phases] of Object.entries(cases)) {
      const [many, few] = bestOfEach(5, timer(start, phases, 10 * FEW), timer(start, phases, FEW));
      const from = `${(many * 1000).toFixed(1)} ms against ${(few * 1000).toFixed(1)} ms`;
      yield { what: `Ten times the orders: ${feature}, on ${start}`, figure: many / few, from };
    }
  }
}

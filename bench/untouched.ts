import type { MarketEvent } from "../spec/model/events.js";
import { Engine } from "../src/engine/engine.js";
import { decodeRequest } from "../src/protocol/wire.js";
import { findRulebook } from "../src/registry.js";
import { bestOfEach, type Result, secondsOf } from "./measure.js";

// What a venue's own event costs when many orders rest that it does not touch. They are of the kinds that the event
// could touch, were they nearer, and each event does touch one order.

type Wire = Record<string, unknown>;

interface Case {
  readonly what: string;
  readonly rulebook: string;
  /** Taken in turn for the orders that lie untouched, which are buys from 5.00 to 9.95. */
  readonly idle: readonly Wire[];
  readonly opening: readonly Wire[];
  /** The events of one round, which leaves the book as it found it. Rounds are 1.1 s apart. */
  readonly round: (t: number) => Wire[];
}

const buy = (terms: Wire): Wire => ({ type: "order", id: "x", side: "buy", qty: 100, ...terms });
const away = (ask: string, bid = "10.00"): Wire => ({ type: "away", bid, ask });
const CANCEL = { type: "cancel", id: "x" };
const ALL_DAY = { type: "session", phase: "rth", closeAt: 8e15 };

const following = (rulebook: string, idle: Wire[], follower: Wire): Case => ({
  what: `\`away\` on ${rulebook}`,
  rulebook,
  idle,
  opening: [away("10.20"), buy({ price: "10.30", ...follower })],
  round: () => [away("10.35"), away("10.20")],
});

const CASES: readonly Case[] = [
  following("iex", [{}, { displayQty: 0 }, { dLimit: "reprice" }], { displayQty: 0 }),
  following("nyse-american", [{ displayQty: 0 }, { alo: true }, { qty: 300, displayQty: 100 }], {
    displayQty: 0,
    alo: true,
  }),
  {
    what: "`cqi` and its timer on iex",
    rulebook: "iex",
    idle: [{ dLimit: "reprice" }, { dLimit: "stay", displayQty: 0 }],
    opening: [away("10.20", "10.10"), buy({ price: "10.10", dLimit: "reprice" })],
    round: () => [{ type: "cqi", side: "bid", price: "10.10" }],
  },
  {
    what: "`away` and a drill step on edgx-options",
    rulebook: "edgx-options",
    idle: [{}, { tif: "gtd", expireAt: 7e15 }],
    opening: [ALL_DAY],
    round: (t) => [away("10.20"), buy({ price: "11.00" }), away("10.30"), { ...CANCEL, t: t + 1e9 }],
  },
  {
    what: "A stop election on edgx-options",
    rulebook: "edgx-options",
    idle: [{}, { stopPrice: "50.00" }],
    opening: [ALL_DAY, away("10.20")],
    round: () => [buy({ price: "10.05", stopPrice: "10.10" }), { type: "sale", price: "10.10" }, CANCEL],
  },
];

const ROUNDS = 10_000;

/** Gives a function that times a fresh batch of rounds, in microseconds for each. */
function prepare({ rulebook, idle, opening, round }: Case, resting: number): () => number {
  const engine = new Engine(findRulebook(rulebook), {}, { report: () => {} });
  const decoded = (wire: Wire, t: number): MarketEvent => decodeRequest(wire, t) as MarketEvent;
  for (const wire of opening) engine.apply(decoded(wire, 0));
  for (let count = 0; count < resting; count++) {
    const price = ((500 + (count % 100) * 5) / 100).toFixed(2);
    engine.apply(decoded(buy({ id: `idle${count}`, price, ...idle[count % idle.length] }), 0));
  }
  return () => {
    const times = Array.from({ length: ROUNDS }, (_, count) => engine.now + (count + 1) * 1.1e9);
    const events = times.flatMap((t) => round(Math.round(t)).map((wire) => decoded(wire, Math.round(t))));
    const seconds = secondsOf(() => {
      for (const event of events) engine.apply(event);
    });
    return (seconds * 1e6) / ROUNDS;
  };
}

export const untouched = (): Result[] =>
  CASES.map((each) => {
    const [many, few] = bestOfEach(5, prepare(each, 100_000), prepare(each, 1000));
    return {
      what: `${each.what}: cost with 100,000 untouched orders against 1,000`,
      figure: many / few,
      from: `${many.toFixed(1)} µs against ${few.toFixed(1)} µs`,
    };
  });

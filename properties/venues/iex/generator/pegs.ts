import type { OrderEvent } from "../../../../spec/model/events.js";
import { opposite } from "../../../../spec/model/side.js";
import type { Market, Move } from "../../../arbitraries/market.js";
import { moveOneSide } from "../../../arbitraries/moves/away.js";
import {
  aggressInside,
  asPeg,
  insideSpread,
  openSpread,
  pickOffset,
  sendPeg,
} from "../../../arbitraries/moves/pegs.js";
import { approach, pause } from "../../../arbitraries/moves/waits.js";
import { addInstructions, RESTING } from "../../../arbitraries/pick-order.js";
import { pickSide } from "../../../arbitraries/pick-price.js";
import type { Random } from "../../../arbitraries/random.js";
import { isImmediate } from "../../../arbitraries/scope/combinations.js";
import type { InstructionMaker } from "../../../arbitraries/venue-generator.js";
import { determine, SIGNAL_LASTS } from "./d-limit.js";
import { setBand } from "./price-tests.js";

const KINDS = ["primary", "discretionary", "discretionary", "midpoint", "offset"] as const;

export const PEG: InstructionMaker = {
  takes: true,
  add(order, _market, random) {
    const peg = random.pick(KINDS);
    const hasOffset = random.chance(peg === "offset" ? 0.75 : 0.06);
    return asPeg(order, random, { peg, ...(hasOffset && { pegOffset: pickOffset(random) }) });
  },
};

export const isBadPeg = (order: OrderEvent): boolean =>
  order.peg === "offset"
    ? isImmediate(order) || !!order.dLimit
    : order.pegOffset !== undefined || (!!order.peg && !!(order.iso || order.dLimit));

/** Sells come to rest within a peg's discretion while that is suspended, and then the determination ends. */
function suspendAndRecheck(market: Market, random: Random): void {
  const side = pickSide(market, random);
  const width = openSpread(market, random, side);
  const near = () => market.ahead(side, market.flow.centre, random.edge());
  const peg = (own = side): void => {
    const order = insideSpread(market, random, side, width, own);
    const terms = { peg: random.pick(["discretionary", "discretionary", "primary"] as const) };
    market.send(addInstructions(market, random, asPeg(order, random, terms), RESTING));
  };
  for (let left = random.between(0, 2); left > 0; left--) peg();
  const began = market.t;
  determine(market, side, near());
  const meanwhile = [
    () => peg(),
    () => peg(opposite(side)),
    () => aggressInside(market, random, side, width),
    () =>
      market.send(
        addInstructions(market, random, insideSpread(market, random, side, width, opposite(side)), [
          "hidden",
          "minQty",
        ]),
      ),
    () => determine(market, random.pick([side, opposite(side)]), random.chance(0.4) ? null : near()),
    () => random.pick([pause, moveOneSide])(market, random),
  ];
  for (let left = random.between(1, 4); left > 0; left--) random.pick(meanwhile)();
  approach(market, random, began + SIGNAL_LASTS);
  if (random.chance(0.5)) aggressInside(market, random, side, width);
}

/** Two Discretionary Pegs come to rest during a determination, and meet when it ends. */
function pegsMeetAtMidpoint(market: Market, random: Random): void {
  const side = pickSide(market, random);
  const width = openSpread(market, random, side);
  const began = market.t;
  determine(market, side, market.flow.centre);
  if (random.chance(0.3)) determine(market, opposite(side), market.flow.centre);
  for (const own of [side, opposite(side), random.pick([side, opposite(side)])]) {
    const { price: _limit, ...order } = insideSpread(market, random, side, width, own);
    market.send(addInstructions(market, random, { ...order, peg: "discretionary" }, ["minQty", "antiInternalization"]));
  }
  approach(market, random, began + SIGNAL_LASTS);
}

/** A band, or the price test in a locked market, holds a peg back. */
function boundPegs(market: Market, random: Random): void {
  const side = market.allows("bands") && random.chance(0.6) ? pickSide(market, random) : "sell";
  const width = openSpread(market, random, side);
  if (side === "sell" && market.allows("short")) market.send({ type: "ssr", t: market.t, on: true });
  const order = insideSpread(market, random, side, width);
  sendPeg(market, random, side === "sell" && market.allows("short") ? { ...order, short: true } : order);
  setBand(market, random, side, market.ahead(side, market.flow.centre, random.between(-2, width)));
  random.pick([() => aggressInside(market, random, side, width), () => moveOneSide(market, random)])();
}

/** In a market that has an NBBO, so that nothing else refuses it. */
function badPeg(market: Market, random: Random): void {
  const side = pickSide(market, random);
  const order = insideSpread(market, random, side, openSpread(market, random, side));
  const reasons = [
    { peg: "offset", tif: random.pick(["ioc", "fok"] as const) },
    { tif: "ioc", iso: true },
    { dLimit: "stay" },
    { peg: random.pick(["primary", "midpoint"] as const), pegOffset: 1 },
  ] as const;
  market.send({ ...order, peg: random.pick(KINDS), ...random.pick(reasons) });
}

export const IEX_PEG_MOVES: readonly Move[] = [
  { weight: 1, needs: ["peg", "badInstructions"], play: badPeg },
  { weight: 2, needs: ["peg", "dLimit"], opens: true, play: suspendAndRecheck },
  { weight: 0.4, needs: ["peg", "dLimit"], opens: true, play: pegsMeetAtMidpoint },
  { weight: 0.6, needs: ["peg"], opens: true, play: boundPegs },
];

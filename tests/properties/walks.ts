import fc from "fast-check";
import { wholeScope } from "../../properties/arbitraries/index.js";
import { paramsIn } from "../../properties/arbitraries/params.js";
import { Bits, hashOf, mix, Random } from "../../properties/arbitraries/random.js";
import { byScope, venueOf } from "../../properties/arbitraries/scope/scope.js";
import { alphabetsFor } from "../../properties/enumeration/alphabets.js";
import { LetterMaker } from "../../properties/enumeration/letters.js";
import { Watched } from "../../properties/metamorphic/index.js";
import { featuresOf } from "../../spec/model/features.js";

// A second generator, which knows nothing of what is lawful or likely. It crowds a few prices with a few instructions,
// or takes a long walk through one of `explore`'s alphabets, so that rules which seldom meet do so at every step.

const MS = 1_000_000;
const SELF_TRADE = ["cancelNewest", "cancelOldest", "cancelBoth", "cancelSmallest", "decrement"];

/** Each draws an instruction, given the size of a round lot. */
const INSTRUCTIONS = [
  () => ({ tif: "ioc" }),
  () => ({ tif: "fok" }),
  () => ({ tif: "fok" }),
  () => ({ tif: "ioc", iso: true }),
  () => ({ displayQty: 0 }),
  (random, { lot }) => ({ displayQty: lot * random.pick([1, 1, 2]) }),
  (random, { lot }) => ({ displayQty: lot * random.pick([1, 1, 2]) }),
  ...["alo", "postOnly", "short", "bulk", "cancelIfRepriced", "aon"].map((flag) => () => ({ [flag]: true })),
  (random, { make }) => ({ stopPrice: make.price(random.between(-2, 2)) }),
  (random) => ({ dLimit: random.pick(["stay", "reprice", "cancel"]) }),
  (random) => ({ account: random.pick(["x", "x", "y"]), selfTrade: random.pick(SELF_TRADE) }),
  (random, { lot }) => ({
    minQty: lot * random.between(1, 2),
    ...random.pick([{ displayQty: 0 }, { displayQty: 0 }, { tif: "ioc" }]),
    ...random.pick([{}, {}, { minQtyMethod: "cancelRemaining" }, { minQtyMethod: "aonRemaining" }]),
  }),
  (random, { pegs }) => ({ peg: random.pick(pegs) }),
  (_, { pegs }) => ({ peg: pegs[1] ?? pegs[0] }),
  (random, { pegs }) => ({ peg: pegs.at(-1), pegOffset: random.between(-2, 2) }),
  (random, { pegs }) => ({ peg: pegs[0], qdp: random.chance(0.8) }),
  () => ({ tif: "close" }),
  (random) => random.pick([{ pegOffset: 1 }, { minQtyMethod: "aonRemaining" }, { account: "x" }, { account: "x" }]),
  (random) => ({ discretion: random.between(1, 3) }),
];

/** In cents. Ticks change at the second, and prices end at the last two. */
const CENTRES = [1000, 1000, 1000, 1000, 100, 100, 0, 1e9];

function isModelled(event, rulebook) {
  if (event.qdp !== undefined && !rulebook.features.includes("qdp")) return false;
  if (event.collar?.bid > event.collar?.ask) return false;
  return featuresOf(event, rulebook).every((feature) => rulebook.features.includes(feature));
}

/** Where orders drill, they soon do so at every tick, and the close comes at the end of a period. */
function hurried(rulebook, params, random) {
  if (!("drillBuffer" in rulebook.defaults) || random.chance(0.4)) return params;
  const closeAt = (random.pick([0, 180_000]) + random.between(1, 6)) * MS;
  const most = "drillMaxPeriods" in rulebook.defaults && { drillMaxPeriods: random.between(1, 3) };
  return { ...params, drillBuffer: [{ amount: 1_000_000 }], drillPeriodMs: 1, closeAt, ...most };
}

function crowd(rulebook, drawn, random) {
  const params = hurried(rulebook, drawn, random);
  const settings = { ...rulebook.defaults, ...params };
  const make = new LetterMaker(random.pick(["buy", "sell"]), settings, random.pick(CENTRES), venueOf(rulebook));
  const given = { make, lot: Math.max(1, make.size(1)), pegs: rulebook.pegs ?? ["none"] };
  const offered = INSTRUCTIONS.filter((draw) =>
    isModelled({ type: "order", price: 1, ...draw(random, given) }, rulebook),
  );
  const favoured = Array.from({ length: random.between(2, 5) }, () => random.pick(offered));
  const width = random.pick([0, 1, 1, 2, 3]);
  const near = (shift = 0) => random.between(-width, width) + shift;
  const orNone = (ticks) => (random.chance(0.08) ? null : ticks);
  const lots = () => random.pick([0.5, 1, 1, 1.5, 2, 3, 3, 5]);
  const order = () => {
    const terms = Object.assign({}, ...favoured.filter(() => random.chance(0.35)).map((draw) => draw(random, given)));
    return make[random.pick(["buy", "sell"])](lots(), terms.peg && random.chance(0.6) ? null : orNone(near()), terms);
  };
  const which = () => random.pick(["oldest", "newest"]);
  const away = () => make.away(orNone(near(-1)), orNone(near(1)));
  const others = [
    away,
    away,
    away,
    () => make.replace(which(), random.chance(0.5) ? { qty: make.size(lots()) } : { price: make.price(near()) }),
    () => make.cancel(which()),
    () => make.wait(random.pick([MS, 2 * MS, 10 * MS])),
    () => make.untilTimer(),
    () => make.update({ type: "cqi", side: random.pick(["bid", "ask"]), price: orNone(make.price(near())) }),
    () =>
      random.pick([
        make.bands(-random.between(1, 3), random.between(0, 2)),
        make.update({ type: "ssr", on: random.chance(0.7) }),
      ]),
  ];
  const call = () => make.update({ type: "session", phase: "queuing" });
  const open = () =>
    rulebook.features.includes("sessions")
      ? make.opening("rth", near(-4), near(4))
      : make.update({ type: "session", phase: "rth" });
  const sale = () => make.update({ type: "sale", price: make.price(near()) });
  if (random.chance(0.4)) others.push(call, call, open, open, sale);
  return { params, opening: [make.away(-2, 2)], next: () => (random.chance(0.6) ? order() : random.pick(others)()) };
}

function walk(rulebook, random) {
  const { start, opening, letters } = random.pick(alphabetsOf(rulebook));
  return { params: start.params, opening, next: () => random.pick(letters) };
}

const alphabetsOf = byScope((rulebook) => alphabetsFor(rulebook, {}));
const paramsOf = byScope((rulebook) => paramsIn(wholeScope(rulebook, false)));

/** The same rulebook and run always give the same events to one engine. */
export function playWalk(rulebook, run, open) {
  const seed = mix(run, hashOf(rulebook.id));
  const random = new Random(seed);
  const drawn = () => paramsOf(rulebook).generate(new fc.Random(new Bits(seed)), undefined).value;
  const { params, opening, next } = run % 3 === 0 ? walk(rulebook, random) : crowd(rulebook, drawn(), random);
  const start = { type: "start", rulebook: rulebook.id, params };
  const engine = new Watched(open(start));
  for (const [at, letter] of [...opening, ...Array.from({ length: 30 }, next)].entries()) {
    const event = letter.event(engine, `o${at}`);
    if (isModelled(event, rulebook)) engine.apply(event);
  }
  return { sequence: { start, events: engine.events }, steps: engine.steps };
}

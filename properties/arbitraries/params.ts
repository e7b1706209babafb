import fc from "fast-check";
import type { Price } from "../../spec/model/price.js";
import type { Params, Settings, Tier } from "../../spec/model/settings.js";
import type { Scope } from "./scope.js";
import { cents, HOUR, MINUTE, SECOND } from "./units.js";

const flat = (amount: number): Tier[] => [{ amount: cents(amount) }];

const tiered = (upTo: number, amount: number, percent: string): Tier[] => [
  { upTo: cents(upTo), amount: cents(amount) },
  { percent },
];

const SWITCH = [true, false];

/** Values that move each threshold, or put it off the tick. */
const VALUES: { readonly [Name in keyof Settings]: readonly Settings[Name][] } = {
  tick: [cents(5), cents(25), cents(100), cents(3), (cents(1) / 2) as Price, (cents(1) / 100) as Price],
  roundLot: [1, 2, 10, 40, 100],
  allocation: ["price-time", "pro-rata"],
  reduceKeepsPriority: SWITCH,
  stopSeesEarlierTrade: SWITCH,
  repriceDuringSignal: SWITCH,
  aloReserveStepsBack: SWITCH,
  tickClass: ["penny", "standard", "all-penny"],
  drillBuffer: [flat(1), flat(2), flat(5), flat(7), flat(90), tiered(500, 10, "4"), tiered(100, 3, "2.5")],
  fatFingerBuffer: [flat(5), flat(33), flat(1000), tiered(300, 50, "10"), tiered(1000, 200, "7.5")],
  drillPeriodMs: [1, 10, 500, 3000],
  drillMaxPeriods: [1, 2, 3, 4],
  drillMaxPrice: [cents(400), cents(2000), cents(15_000)],
  widthPercent: [10, 50, 200],
  widthMin: [cents(10), cents(100), cents(300)],
  widthMax: [cents(500), cents(750), cents(5000)],
  closeAt: [3 * MINUTE + 2 * SECOND, 10 * MINUTE, 13 * HOUR],
};

/** The scope's own parameters, and some of those that it lets vary, where they differ from the defaults. */
export function paramsIn({ rulebook, params, varyParams = [] }: Scope): fc.Arbitrary<Params> {
  const varied = varyParams.filter((name) => name in rulebook.defaults && !(name in params) && name in VALUES);
  if (varied.length === 0) return fc.constant(params);
  const choices = varied.map((name) => {
    const others = (VALUES[name] ?? []).filter((value) => value !== rulebook.defaults[name]);
    const changed = fc.constantFrom<Params>(...others.map((value) => ({ [name]: value })));
    return fc.oneof({ weight: 2, arbitrary: fc.constant<Params>({}) }, { weight: 1, arbitrary: changed });
  });
  return fc.tuple(...choices).map((changes) => {
    const drawn: Params = Object.assign({}, params, ...changes);
    const { widthMin = 0, widthMax = widthMin } = { ...rulebook.defaults, ...drawn };
    return widthMin > widthMax ? params : drawn;
  });
}

import { common } from "../../../spec/common/clauses.prose.js";
import { kindOf, type Parameter, parametersOf } from "../../../spec/model/parameters.js";
import { parsePrice } from "../../../spec/model/price.js";
import type { RulebookInfo } from "../../../spec/model/rulebook.js";
import type { Params, Tier } from "../../../spec/model/settings.js";

/** One parameter with another value. */
export interface OtherValue {
  readonly name: string;
  readonly params: Params;
  /** The id of the clause that it changes. */
  readonly clause: string | undefined;
  /** It is a usual value, and changes only a reading of ours. No convention excuses the break of any other clause. */
  readonly isConvention: boolean;
  /** An author might choose it. The others only miss a threshold by a hair. */
  readonly isUsual: boolean;
}

const USUAL_TICKS = ["0.01", "0.001", "0.0001", "0.05"].map(parsePrice);
const USUAL_NUMBERS = [1, 100, 250, 500, 1000, 2000, 3000];
const FEW = 10;

function usualValues(name: string, { choices, range, kind }: Parameter): readonly unknown[] {
  if (name === "tick") return USUAL_TICKS;
  if (name === "roundLot") return [1, 100];
  if (!range || kind) return choices ?? [];
  const [least, most] = range;
  if (most - least < FEW) return Array.from({ length: most - least + 1 }, (_, index) => least + index);
  return USUAL_NUMBERS.filter((value) => value >= least && value <= most);
}

const nudgedTiers = (tiers: readonly Tier[], by: number): Tier[][] => [
  tiers.map((tier) => (tier.upTo ? { ...tier, upTo: tier.upTo + by } : tier) as Tier),
  tiers.map((tier) => ("amount" in tier ? { ...tier, amount: tier.amount + by } : tier) as Tier),
];

function nearValues(name: string, parameter: Parameter, value: unknown): unknown[] {
  if (name === "tick") return [];
  if (kindOf(parameter) === "buffer") return [-1, 1].flatMap((by) => nudgedTiers(value as Tier[], by));
  return typeof value === "number" ? [value - 1, value + 1].filter((near) => near > 0) : [];
}

/** Every change of one parameter that is worth a try. */
export function otherValues(rulebook: RulebookInfo, given: Params): OtherValue[] {
  const settings: Record<string, unknown> = { ...rulebook.defaults, ...given };
  // Another tick refuses most orders, and so explains much by chance. It comes last.
  const parameters = Object.entries(parametersOf(rulebook)).sort(
    ([one], [other]) => Number(one === "tick") - Number(other === "tick"),
  );
  return parameters.flatMap(([name, parameter]) => {
    const usual = usualValues(name, parameter);
    const clause = name === "tick" ? common.offTick.id : parameter.clause;
    const isReading = rulebook.clauses.some(({ id, mark }) => id === clause && mark === "reading");
    return [...new Set([...usual, ...nearValues(name, parameter, settings[name])])]
      .filter((value) => value !== settings[name])
      .map((value) => {
        const isUsual = usual.includes(value);
        return { name, params: { [name]: value }, clause, isUsual, isConvention: isUsual && isReading };
      });
  });
}

import type { Decimal } from "decimal.js";
import { Exact, type Price, parsePrice } from "../../model/price.js";
import type { Tier } from "../../model/settings.js";

/** The buffer of the first tier that covers the price, in price units. A percentage is of `base`. */
export function bufferAt(tiers: readonly Tier[], price: Price, base = price): Decimal {
  const tier = tiers.find(({ upTo = price }) => price <= upTo) as Tier;
  return "amount" in tier ? new Exact(tier.amount) : new Exact(base).times(tier.percent).div(100);
}

const upTo = (price: string, amount: string): Tier => ({ upTo: parsePrice(price), amount: parsePrice(amount) });

/** By reference price. */
export const DRILL_BUFFER: readonly Tier[] = [
  upTo("5.00", "0.10"),
  upTo("20.00", "0.20"),
  upTo("50.00", "0.30"),
  upTo("100.00", "0.40"),
  { amount: parsePrice("0.50") },
];

/** By limit price. */
export const FAT_FINGER_BUFFER: readonly Tier[] = [
  upTo("1.99", "0.50"),
  upTo("5.00", "0.75"),
  upTo("10.00", "1.00"),
  upTo("20.00", "1.50"),
  upTo("50.00", "2.00"),
  upTo("100.00", "3.00"),
  { percent: "4" },
];

export const doubled = (tiers: readonly Tier[]): Tier[] =>
  tiers.map((tier) =>
    "amount" in tier
      ? { ...tier, amount: (2 * tier.amount) as Price }
      : { ...tier, percent: new Exact(tier.percent).times(2).toString() },
  );

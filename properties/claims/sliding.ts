import type { OrderReport } from "../../spec/model/reports.js";
import { type Claim, rulingOn } from "./claim.js";
import { away, buy } from "./events.js";
import { historyOf, ordersIn, reportsOn } from "./history.js";

// SR-IEX-2022-10: without multiple price sliding an order's price is adjusted two times, and with it indefinitely.

const pricesOf = (report: OrderReport): string[] =>
  report.type === "resting" ? [`${report.price} ${report.displayPrice}`] : [];

/** `name` goes into the name of each claim. */
export function slidingClaims(rulebook: string, name: string): Claim[] {
  const markets = { rulebook, features: ["away", "cancel", "market", "ioc"] } as const;
  const adjustedAtMostTwice =
    (adjustmentsOf: (reports: OrderReport[], limit: number) => number): Claim["judge"] =>
    (sequence, open) => {
      const history = historyOf(sequence, open);
      const counts = ordersIn(sequence).map(({ id, price = 0 }) => adjustmentsOf(reportsOn(id, history), price));
      return rulingOn(counts.filter((count) => count > 0).map((count) => count <= 2));
    };
  const changes = (values: readonly unknown[]): number =>
    values.slice(1).filter((value, at) => value !== values[at]).length;
  return [
    {
      ...markets,
      name: `isAdjustedAtMostTwiceOn${name}`,
      statement: "Under `display`, no order's prices are adjusted more than twice.",
      refutation: {
        events: [away(null, "10.05"), buy("a", 100, "10.05"), away(null, "10.04"), away(null, null)],
        note: "The order slides, is ranked at its display price when the offer locks that, and then rises. The second of the three depends on the reading `common.stand-ground-ranked`.",
      },
      judge: adjustedAtMostTwice((reports, limit) => changes([`${limit} ${limit}`, ...reports.flatMap(pricesOf)])),
    },
    {
      ...markets,
      name: `displayIsAdjustedAtMostTwiceOn${name}`,
      statement: "The same, counting only its display price.",
      judge: adjustedAtMostTwice((reports, limit) =>
        changes([limit, ...reports.flatMap((report) => (report.type === "resting" ? report.displayPrice : []))]),
      ),
    },
    {
      ...markets,
      name: `multipleSlidingCancelsNothingOn${name}`,
      params: { priceSliding: "multiple-display" },
      statement: "Under `multiple-display`, a Day limit order with a valid price is cancelled only on request.",
      judge(sequence, open) {
        const history = historyOf(sequence, open);
        const resting = ordersIn(sequence).filter(({ price, tif = "day" }) => price !== undefined && tif === "day");
        const slid = resting
          .map(({ id }) => reportsOn(id, history))
          .filter((reports) => reports.some(({ rule }) => rule?.endsWith(".slide")));
        const isLawful = ({ type, rule }: OrderReport): boolean =>
          type !== "cancelled" || rule === "common.cancel" || rule === "common.no-valid-price";
        return rulingOn(slid.map((reports) => reports.every(isLawful)));
      },
    },
  ];
}

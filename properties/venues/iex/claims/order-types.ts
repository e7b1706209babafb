import type { Price } from "../../../../spec/model/price.js";
import type { OrderReport } from "../../../../spec/model/reports.js";
import { type BySide, beyond, lessAggressive, opposite, SIDES, type Side } from "../../../../spec/model/side.js";
import { type Claim, rulingOn } from "../../../claims/claim.js";
import { away, buy, sell, unstableBid } from "../../../claims/events.js";
import { historyOf, type Moment, ordersIn, reportsOn, rowsOn, withClocks } from "../../../claims/history.js";

// SR-IEX-2022-10 says that an order marked to cancel remaining is cancelled below its minimum, and that a
// Discretionary Peg "will never exercise discretion during a period of quote instability".

const rulebook = "iex@2023-01";
const MS = 1_000_000;

/** For a buy, no lower than the NBB: it counts odd lots. */
const bestBid = (side: Side, moment: Moment | undefined): Price | null =>
  lessAggressive(
    opposite(side),
    moment?.awayFacing[opposite(side)] ?? null,
    (moment && rowsOn(side, moment.book).find(({ displayPrice }) => displayPrice !== null)?.price) ?? null,
  );

/** A Discretionary Peg works below the NBB, so a trade at or above that is above its working price. */
const heedsTheSignal =
  (countsArrivals: boolean): Claim["judge"] =>
  (sequence, open) => {
    const pegs = new Set(ordersIn(sequence).flatMap(({ id, peg }) => (peg === "discretionary" ? id : [])));
    const unstableUntil: BySide<number> = { buy: 0, sell: 0 };
    const instances = historyOf(withClocks(sequence), open).flatMap((moment, at, history) => {
      const { event } = moment;
      if (event.type === "cqi")
        unstableUntil[event.side === "bid" ? "buy" : "sell"] = event.price ? event.t + 2 * MS : 0;
      return SIDES.filter((side) => event.t < unstableUntil[side]).flatMap((side) => {
        const resting = rowsOn(side, history[at - 1]?.book ?? { bids: [], asks: [] }).map(({ id }) => id);
        const arriving = countsArrivals && event.type === "order" && event.side === side ? [event.id] : [];
        const bid = lessAggressive(opposite(side), bestBid(side, history[at - 1]), bestBid(side, moment));
        const isBelowBid = (report: OrderReport): boolean =>
          report.type !== "trade" || bid === null || beyond(side, bid, report.price);
        const ids = [...resting, ...arriving].filter((id) => pegs.has(id));
        return ids.map((id) => reportsOn(id, [moment]).every(isBelowBid));
      });
    });
    return rulingOn(instances);
  };

const PEGS = { rulebook, features: ["peg", "dLimit", "away", "hidden", "ioc", "iso"] } as const;

export const ORDER_TYPE_CLAIMS: readonly Claim[] = [
  {
    rulebook,
    features: ["minQty", "hidden", "peg", "away", "antiInternalization", "reduce", "ioc"],
    name: "cancelRemainingNeverRestsBelowItsMinimum",
    statement: "No order marked to cancel remaining rests with less than its minimum.",
    judge(sequence, open) {
      const marked = ordersIn(sequence).filter(({ minQtyMethod }) => minQtyMethod === "cancelRemaining");
      const minimums = new Map(marked.map(({ id, minQty = 0 }) => [id, minQty]));
      const rows = historyOf(sequence, open).flatMap(({ book }) => [...book.bids, ...book.asks]);
      return rulingOn(
        rows.filter(({ id }) => minimums.has(id)).map(({ id, qty }) => qty >= (minimums.get(id) as number)),
      );
    },
  },
  {
    ...PEGS,
    name: "discretionaryPegHeedsTheSignal",
    statement: "No Discretionary Peg trades above its working price while the signal is on.",
    refutation: {
      events: [
        away("10.10", "10.14"),
        unstableBid("10.10"),
        sell("a", 100, "10.12", { displayQty: 0 }),
        buy("b", 100, null, { peg: "discretionary" }),
      ],
      note: "The peg enters priced at the midpoint, as IEX's Trading Alert 2014-022 says, and trades at 10.12 where it would rest at 10.09.",
    },
    judge: heedsTheSignal(true),
  },
  {
    ...PEGS,
    name: "restingDiscretionaryPegHeedsTheSignal",
    statement: "The same, once it rests.",
    judge: heedsTheSignal(false),
  },
];

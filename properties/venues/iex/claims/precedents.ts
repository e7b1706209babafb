import type { OrderEvent, Sequence } from "../../../../spec/model/events.js";
import type { Price } from "../../../../spec/model/price.js";
import type { OrderReport, RestingReport } from "../../../../spec/model/reports.js";
import { type BySide, beyond, lessAggressive, opposite, SIDES, type Side } from "../../../../spec/model/side.js";
import { type Claim, rulingOn } from "../../../claims/claim.js";
import { playedOn, tradeAlike, until, withOrders } from "../../../claims/comparing.js";
import { away, buy, clock, sell, unstableBid } from "../../../claims/events.js";
import { historyOf, type Moment, ordersIn, reportsIn, reportsOn, rowsOn, withClocks } from "../../../claims/history.js";
import type { OpenSubject } from "../../../subject.js";

// SR-IEX-2022-10 calls the instruction "substantially similar" to price sliding, minimum quantity and pegged orders.

const rulebook = "iex@2023-01";
const MS = 1_000_000;

/** Odd lots stand their ground on IEX, and that is another comparison. */
const MULTIPLE_DISPLAY = { priceSliding: "multiple-display", oddLotsStandGround: true } as const;

const displaysOf = ({ book }: Moment): string =>
  JSON.stringify([...book.bids, ...book.asks].map(({ id, qty, displayPrice }) => [id, qty, displayPrice]).sort());

/** Plays every Day limit order as a D-Limit order here, and under multiple sliding on Pearl. */
const slidesAlike =
  (isBeyond: (theirs: Moment) => boolean): Claim["judge"] =>
  ({ events }, open) => {
    const theirs = until(playedOn("pearl-equities", events, open, MULTIPLE_DISPLAY), isBeyond);
    if (!theirs.some(({ clauses }) => clauses.includes("pearl-equities.slide"))) return "silent";
    const asDLimit = (order: OrderEvent): OrderEvent =>
      order.price && !order.tif ? { ...order, dLimit: "stay" } : order;
    const ours = playedOn(rulebook, withOrders(events.slice(0, theirs.length), asDLimit), open);
    return rulingOn([
      tradeAlike(ours, theirs),
      ...ours.map((each, at) => displaysOf(each) === displaysOf(theirs[at] as Moment)),
    ]);
  };

/** For each order that its instruction leaves resting, whether an Offset Peg that then arrived would rest there too. */
const repricesAsPeg =
  (isCompared: (order: OrderEvent) => boolean): Claim["judge"] =>
  (sequence: Sequence, open: OpenSubject) => {
    const { start, events } = withClocks(sequence);
    const orders = new Map(ordersIn(sequence).map((order) => [order.id, order]));
    const instances = historyOf({ start, events }, open).flatMap((moment, at) => {
      if (!moment.clauses.includes("iex.reprice")) return [];
      const moved = reportsIn([moment]).filter((report): report is RestingReport => report.type === "resting");
      return moved.flatMap(({ id, price, t = 0 }) => {
        const order = orders.get(id) as OrderEvent;
        if (order.dLimit !== "reprice" || !isCompared(order)) return [];
        const peg: OrderEvent = {
          type: "order",
          t,
          id: `${id} pegged`,
          side: order.side,
          qty: 1,
          price: order.price,
          peg: "offset",
        };
        const last = historyOf({ start, events: [...events.slice(0, at), peg] }, open).at(-1) as Moment;
        const row = rowsOn(order.side, last.book).find((each) => each.id === peg.id);
        return row ? row.price === price : [];
      });
    });
    return rulingOn(instances);
  };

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

const SLIDING = { rulebook, features: ["away", "cancel", "ioc", "market"] } as const;
const REPRICING = { rulebook, features: ["dLimit", "away", "hidden", "cancel"] } as const;
const PEGS = { rulebook, features: ["peg", "dLimit", "away", "hidden", "ioc", "iso"] } as const;

export const PRECEDENT_CLAIMS: readonly Claim[] = [
  {
    ...SLIDING,
    name: "dLimitSlidesAsMultipleDisplay",
    statement:
      "With no signal, a displayed D-Limit order is displayed, and trades, as a `multiple-display` order does.",
    refutation: {
      events: [away(null, "10.05"), buy("a", 100, "10.05"), sell("b", 100, "10.04")],
      note: "Both are displayed at 10.04. The D-Limit order is ranked there too and trades there, and the other trades at the locking price, 10.05. Each follows its own source.",
    },
    judge: slidesAlike(() => false),
  },
  {
    ...SLIDING,
    name: "dLimitIsDisplayedAsMultipleDisplay",
    statement: "The same, until the `multiple-display` book has its first trade.",
    judge: slidesAlike(({ reports }) => reports.some(({ type }) => type === "trade")),
  },
  {
    ...REPRICING,
    name: "repriceIsAnOffsetPeg",
    statement: "A D-Limit re-price puts an order where an Offset Peg with the same limit and no offset works.",
    refutation: {
      events: [
        buy("a", 100, "10.10", { dLimit: "reprice" }),
        unstableBid("10.09"),
        away("10.10", "10.10"),
        clock(10 * MS),
      ],
      note: "In a locked market the displayed order slides to 10.09, as the filing says that it will, and the peg works at 10.10.",
    },
    judge: repricesAsPeg(() => true),
  },
  {
    ...REPRICING,
    name: "nonDisplayedRepriceIsAnOffsetPeg",
    statement: "The same, for a non-displayed D-Limit order.",
    judge: repricesAsPeg(({ displayQty }) => displayQty === 0),
  },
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

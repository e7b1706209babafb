import type { OrderEvent, Sequence } from "../../../../spec/model/events.js";
import type { RestingReport } from "../../../../spec/model/reports.js";
import { type Claim, rulingOn } from "../../../claims/claim.js";
import { playedOn, tradeAlike, until, withOrders } from "../../../claims/comparing.js";
import { away, buy, clock, sell, unstableBid } from "../../../claims/events.js";
import { historyOf, type Moment, ordersIn, reportsIn, rowsOn, withClocks } from "../../../claims/history.js";
import type { OpenSubject } from "../../../subject.js";

// SR-IEX-2022-10 calls the instruction "substantially similar" to price sliding and to pegged orders.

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

const SLIDING = { rulebook, features: ["away", "cancel", "ioc", "market"] } as const;
const REPRICING = { rulebook, features: ["dLimit", "away", "hidden", "cancel"] } as const;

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
];

import type { OrderEvent, Sequence } from "../../../../spec/model/events.js";
import type { Price } from "../../../../spec/model/price.js";
import { cents, forward } from "../../../arbitraries/units.js";
import { type Claim, rulingOn } from "../../../claims/claim.js";
import { away, buy, sell } from "../../../claims/events.js";
import {
  filled,
  historyOf,
  type Moment,
  offerFacing,
  ordersIn,
  reportsIn,
  reportsOn,
  staysWithin,
  withClocks,
} from "../../../claims/history.js";
import type { OpenSubject } from "../../../subject.js";

// SR-CboeBZX-2022-049: with no last period, orders get more chances to execute, and their limit and the fat finger
// check still protect them.

const BEFORE = "bzx-options@2022-09";
/** 15:57, when close orders enter. */
const CLOSING = 57_420_000_000_000;
const MARKETS = { rulebook: "bzx-options@2022-10", features: ["away", "close", "cancel", "ioc", "market"] } as const;

/** The default table, restated: the highest limit of each row and its buffer, in cents. Above it the buffer is 4%. */
const FAT_FINGER = [
  [199, 50],
  [500, 75],
  [1000, 100],
  [2000, 150],
  [5000, 200],
  [10_000, 300],
] as const;

function fatFingerBuffer(limit: Price): number {
  const row = FAT_FINGER.find(([upTo]) => limit <= cents(upTo));
  return row ? cents(row[1]) : limit / 25;
}

/** The orders that the old rule ends, by its last period or its check of an LOC, in the order in which it ends them. */
function spared(sequence: Sequence, before: readonly Moment[]): OrderEvent[] {
  return reportsIn(before).flatMap((report) => {
    const order = ordersIn(sequence).find(({ id }) => "id" in report && id === report.id);
    const isSpared =
      report.rule === "cboe.last-period" || (report.rule === "cboe.fat-finger" && order?.tif === "close");
    return order && isSpared ? order : [];
  });
}

function bothVersions(sequence: Sequence, open: OpenSubject) {
  const before = historyOf(sequence, open, BEFORE);
  const orders = spared(sequence, before);
  return { before, after: orders.length > 0 ? historyOf(sequence, open) : before, orders };
}

const staysNearTheMarket =
  (isCovered: (order: OrderEvent) => boolean): Claim["judge"] =>
  (sequence, open) => {
    const { after, orders } = bothVersions(withClocks(sequence), open);
    return rulingOn(
      orders.filter(isCovered).flatMap((order) => {
        const arrival = after.findIndex(({ event }) => event === order);
        const offer = offerFacing(order.side, after[arrival - 1]);
        if (offer === null || order.price === undefined) return [];
        const bound = offer + forward(order.side) * fatFingerBuffer(order.price);
        return staysWithin(order.side, bound, reportsOn(order.id, after));
      }),
    );
  };

export const BZX_CLAIMS: readonly Claim[] = [
  {
    ...MARKETS,
    name: "theSparedOrderFillsNoLess",
    statement: "The first order that the old rule cancels after its last period, or rejects as an LOC, fills no less.",
    judge(sequence, open) {
      const { before, after, orders } = bothVersions(sequence, open);
      return rulingOn(orders.slice(0, 1).map(({ id }) => filled(id, after) >= filled(id, before)));
    },
  },
  {
    ...MARKETS,
    name: "everyDrillingOrderFillsNoLess",
    statement: "Every order that drills under the old rule fills no less under the new one.",
    refutation: {
      events: [sell("a", 1, "10.00"), buy("b", 1, "12.00", { tif: "close" }), buy("c", 2, "10.50", { t: CLOSING })],
      note: "The old rule rejects the LOC, so the last order fills 1. Under the new rule the LOC takes the offer first. This depends on the default buffers, and on timers firing before an event of the same instant.",
    },
    judge(sequence, open) {
      const { before, after, orders } = bothVersions(sequence, open);
      const drilling = ordersIn(sequence).filter(({ id }) =>
        reportsOn(id, before).some(({ rule }) => rule === "cboe.drill-post"),
      );
      return rulingOn(orders.length === 0 ? [] : drilling.map(({ id }) => filled(id, after) >= filled(id, before)));
    },
  },
  {
    ...MARKETS,
    name: "aSparedOrderKeepsItsLimit",
    statement: "An order that the old rule would have ended never rests or trades above its limit.",
    judge(sequence, open) {
      const { after, orders } = bothVersions(sequence, open);
      return rulingOn(
        orders.flatMap(({ id, side, price }) => (price ? staysWithin(side, price, reportsOn(id, after)) : [])),
      );
    },
  },
  {
    ...MARKETS,
    name: "theFatFingerCheckProtectsDayOrders",
    statement:
      "Such an order, if a Day order, never rests or trades more than the fat finger buffer above its NBO on receipt.",
    judge: staysNearTheMarket(({ tif }) => tif !== "close"),
  },
  {
    ...MARKETS,
    name: "theFatFingerCheckProtectsEveryOrder",
    statement: "No such order rests or trades more than the fat finger buffer above its NBO on receipt.",
    refutation: {
      events: [
        away(null, "10.00"),
        buy("a", 1, "12.00", { tif: "close" }),
        away(null, null),
        sell("b", 1, "12.00", { t: CLOSING }),
      ],
      note: "They trade at 12.00, where the buffer allows 11.50. This depends on the default buffers and on the reading `cboe.no-reference`.",
    },
    judge: staysNearTheMarket(() => true),
  },
];

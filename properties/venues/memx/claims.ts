import type { OrderEvent, Sequence } from "../../../spec/model/events.js";
import type { BookRow } from "../../../spec/model/reports.js";
import { type Claim, rulingOn } from "../../claims/claim.js";
import { playedOn, tradeAlike, until, withOrders } from "../../claims/comparing.js";
import { buy, sell } from "../../claims/events.js";
import { historyOf, type Moment, ordersIn } from "../../claims/history.js";
import type { OpenSubject } from "../../subject.js";

// SR-NYSEAMER-2023-56: ALO Reserve is "similar to" MEMX's order that has both a reserve and the post-only instruction.

const NYSE = "nyse-american@2023-10";

const asAlo = ({ postOnly, ...order }: OrderEvent): OrderEvent => (postOnly ? { ...order, alo: true } : order);

/** The size that each order displays at each price, however it is cut into rows. */
function displayed(rows: readonly BookRow[]): [string, number][] {
  const sizes = new Map<string, number>();
  for (const { id, displayPrice, qty } of rows)
    if (displayPrice !== null) sizes.set(`${id} ${displayPrice}`, (sizes.get(`${id} ${displayPrice}`) ?? 0) + qty);
  return [...sizes].sort();
}

const displaysOf = ({ book }: Moment): string => JSON.stringify(displayed([...book.bids, ...book.asks]));

/** Over the events before the first for which `isBeyond` holds on MEMX. */
const tradeAndDisplayAlike =
  (isBeyond: (moment: Moment) => boolean): Claim["judge"] =>
  (sequence: Sequence, open: OpenSubject) => {
    const ours = until(historyOf(sequence, open), isBeyond);
    const events = ours.map(({ event }) => event);
    if (!ordersIn({ ...sequence, events }).some(({ postOnly }) => postOnly)) return "silent";
    const theirs = playedOn(NYSE, withOrders(events, asAlo), open);
    return rulingOn([
      tradeAlike(ours, theirs),
      ...ours.map((moment, at) => displaysOf(moment) === displaysOf(theirs[at] as Moment)),
    ]);
  };

/** Only the order type under comparison may differ from a plain order. */
const isOtherType = ({ event }: Moment): boolean =>
  event.type === "order" && !!event.postOnly !== (!!event.displayQty && event.displayQty < event.qty);

const MARKETS = { rulebook: "memx", features: ["postOnly", "reserve", "cancel", "ioc"] } as const;

export const RESERVE_CLAIMS: readonly Claim[] = [
  {
    ...MARKETS,
    name: "postOnlyReserveIsAnAloReserve",
    statement: "A MEMX post-only reserve order and an NYSE ALO Reserve order trade and display alike.",
    refutation: {
      events: [sell("a", 100, "10.00"), buy("b", 200, "10.00", { postOnly: true, displayQty: 100 })],
      note: "MEMX rejects the order, and NYSE displays it at 9.99. This depends on the reading `memx.post-only`.",
    },
    judge: tradeAndDisplayAlike(isOtherType),
  },
  {
    ...MARKETS,
    name: "postOnlyReserveRestsAsAnAloReserve",
    statement: "The same, among such orders that do not meet the other side on arrival.",
    refutation: {
      events: [buy("a", 300, "10.00", { postOnly: true, displayQty: 100 }), sell("b", 1, "10.00")],
      note: "MEMX tops the display up to 100. NYSE adds a whole new child, and displays 199. Both follow their own sources.",
    },
    judge: tradeAndDisplayAlike((moment) => isOtherType(moment) || moment.clauses.includes("memx.post-only")),
  },
];

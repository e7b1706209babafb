import type { Effects, Facts } from "../../common/chart.js";
import { mayTake } from "../../common/matching/matching.js";
import type { Order, Slice } from "../../common/order.js";
import type { Price } from "../../model/price.js";
import { opposite, rank } from "../../model/side.js";
import { cboe } from "./clauses.prose.js";
import type { Cboe } from "./venue.js";

const bestFacing = ({ side }: Order, venue: Cboe): Slice | undefined => venue.bulkMessages.next(opposite(side), 0);

export const BULK_FACTS = {
  isBulk: ({ order }) => order.terms.bulk === true,
  skipsDrilling: (_, venue) => venue.context.follows(cboe.bulk),
  /** BOE §1.6.12.4. */
  mayNotTakeBulk({ order }, venue) {
    const other = venue.version.bulkTakesNoBulk && bestFacing(order, venue);
    return !!other && mayTake(order, other.working, venue);
  },
} satisfies Facts<Cboe>;

export const BULK_EFFECTS = {
  stopShortOfBulk({ order }, venue) {
    const { working } = bestFacing(order, venue) as Slice;
    order.ceiling = (working - rank(order.side, 1 as Price)) as Price;
  },
} satisfies Effects<Cboe>;

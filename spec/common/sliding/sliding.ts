import type { Price } from "../../model/price.js";
import type { Side } from "../../model/side.js";
import { type Effects, type Facts, setupChart } from "../chart.js";
import { common } from "../clauses.prose.js";
import type { Placement, Slice } from "../order.js";
import { PROTECTION_FACTS, ProtectedMarket } from "../protection.js";
import { placedAt, type Venue } from "../venue.js";
import { type SlidingRules, sliding } from "./sliding.prose.js";

/** A market on which a buy may work at the away offer while it is displayed below it. */
export abstract class SlidingMarket extends ProtectedMarket {
  private readonly shown = this.context.search.index(({ display }) => (display === null ? null : 0));

  place(slice: Slice): Placement | null {
    const { side, ceiling } = slice.order;
    if (slice.role !== "displayed" || this.settings.priceSliding.endsWith("display")) return this.slid(slice, ceiling);
    return placedAt(slice, this.heldBehind(this.awayQuote, side, ceiling));
  }

  /** A buy at `price` works no higher than the away offer, and is displayed, if at all, below it. */
  slid(slice: Slice, price: Price | null): Placement | null {
    const working = this.heldAt(this.awayQuote, slice.order.side, price);
    if (slice.role !== "displayed") return placedAt(slice, working);
    const display = this.heldBehind(this.awayQuote, slice.order.side, price);
    return display && { working: working as Price, display };
  }

  keepsTimeAtDisplay(): boolean {
    return this.context.follows(sliding.standGroundTime);
  }

  get slidesOnce(): boolean {
    return !this.settings.priceSliding.startsWith("multiple");
  }

  /** The displayed slices, best display price first. Only a book that has other slices pays for an index. */
  override *quoting(side: Side): Generator<Slice> {
    let last: Slice | undefined;
    for (const slice of this.context.search.slices(side)) {
      if (slice.display === null) {
        for (last = this.shown.next(side, 0, last); last; last = this.shown.next(side, 0, last)) yield last;
        return;
      }
      last = slice;
      yield slice;
    }
  }
}

export const SLIDING_FACTS = {
  ...PROTECTION_FACTS,
  worksAwayFromDisplay: ({ working, display }) => display !== null && working !== display,
  worksThroughAwayQuote: ({ order, working }, market) => market.awayQuote.isCrossedBy(order.side, working),
  displayWouldChange: (slice, market) => market.place(slice)?.display !== slice.display,
} satisfies Facts<SlidingMarket>;

export const SLIDING_EFFECTS = {
  /** An order that slides once will rise no further than the offer that it meets now. */
  setCeiling({ order }, market) {
    if (market.slidesOnce) order.ceiling = market.heldAt(market.awayQuote, order.side, order.ceiling);
  },
} satisfies Effects<SlidingMarket>;

const { when, act } = setupChart<SlidingMarket & Venue, keyof typeof SLIDING_FACTS, keyof typeof SLIDING_EFFECTS>({
  facts: SLIDING_FACTS,
  effects: SLIDING_EFFECTS,
});

/** On REMAINDER, for a displayed slice. */
export const postSlid = ({ slide, slideMode }: SlidingRules) =>
  ({
    guard: when("meetsAwayQuote"),
    actions: [act("setCeiling"), act("post", slide), act("note", slideMode)],
  }) as const;

/** On MARKET_MOVED, for a displayed slice. */
export const followAwayQuote = ({ slide, slideStays }: SlidingRules) =>
  [
    {
      guard: when("worksAwayFromDisplay", "worksThroughAwayQuote"),
      actions: act("workAtDisplay", sliding.standGroundRanked),
    },
    { guard: when("standsItsGround"), actions: act("note", common.standGround) },
    {
      guard: when("pricesWouldChange", "displayWouldChange"),
      actions: act("reprice", slide),
    },
    { guard: when("pricesWouldChange"), actions: act("note", slideStays) },
  ] as const;

// For a chart that has non-displayed interest, these go ahead of the two above.
export const POST_HIDDEN = {
  guard: when("isNonDisplayed", "meetsAwayQuote"),
  actions: act("post", sliding.slideHidden),
} as const;
export const FOLLOW_HIDDEN = {
  guard: when("isNonDisplayed", "pricesWouldChange"),
  actions: act("reprice", sliding.slideHidden),
} as const;

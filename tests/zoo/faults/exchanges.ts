import { common } from "../../../spec/common/clauses.prose.js";
import { rank } from "../../../spec/model/side.js";
import { cboe } from "../../../spec/venues/cboe/clauses.prose.js";
import { iex } from "../../../spec/venues/iex/clauses.prose.js";
import { nyse } from "../../../spec/venues/nyse/clauses.prose.js";
import { onBzx, onIex, onNyse, onPriceTime, onProRata } from "../fault.js";
import { plain } from "../plain-book.js";
import { configured, fact, hearing, method, override, passing, spoilt } from "../slips.js";

export const EXCHANGES = [
  onNyse(
    nyse.workAtDisplay,
    "The working price is not pulled back when an away market locks the display price",
    fact("worksAwayFromDisplay", () => false),
  ),
  onIex(
    [common.reenter, common.noTradeThrough, iex.follow],
    "Matching starts before all re-pricing is done",
    spoilt((venue) => {
      const withdraw = venue.context.withdraw.bind(venue.context);
      override(venue, "context.withdraw", () => (slice) => slice.qty === 0 && withdraw(slice));
      override(venue, "context.dispatch", (right) => (slice, event) => {
        if (event === "ENTER") withdraw(slice);
        right(slice, event);
      });
    }),
  ),
  onIex(
    iex.shortSale,
    "A short sale executes at the bid under Rule 201",
    passing(iex.shortSale, (_, price, venue) => price === venue.nationalBest("buy")),
  ),
  onBzx(
    [cboe.slide, common.offTick],
    "Sliding lands on an invalid tick",
    method("heldBehind", (right, { ticks }) => (trigger, side, price) => {
      const slid = right(trigger, side, price);
      return slid && slid !== price ? trigger.level(side) - rank(side, ticks.fine) : slid;
    }),
  ),
  onProRata([common.proRata, common.priority], "A class runs the wrong allocation algorithm", plain({})),
  onIex(
    [common.reenter, iex.follow],
    "A slid order keeps a time priority that the filed rule does not give",
    method("context.rest", (right) => (slice, placement) => {
      if (slice.cause === iex.follow) slice.working = placement.working;
      right(slice, placement);
    }),
  ),
  onPriceTime(
    [common.tradeQuantity, common.rest],
    "An order is overfilled",
    plain({
      match(taker) {
        const { qty } = taker;
        super.match(taker);
        if (taker.qty > 0) taker.qty = qty;
      },
    }),
  ),
  onNyse(
    [common.tradeMatch, nyse.follow, nyse.nonDisplayed, nyse.aloRepriced],
    "Marketable orders rest without trading",
    method(
      "context.dispatch",
      (right) => (slice, event) => right(slice, event === "ENTER" && slice.time > 0 ? "REMAINDER" : event),
    ),
  ),
  onPriceTime(
    common.offTick,
    "Orders are accepted and ranked off the tick",
    configured("ticks", () => ({ fine: 1, coarse: 1 })),
  ),
  onIex(
    [iex.slideDisplayed, iex.slideHidden, iex.follow, common.noTradeThrough, common.rest],
    "A stale away quote is used",
    hearing(
      ({ type }) => type === "away",
      ({ bid, ask }, _, { away }) => ({ bid: bid ?? away.buy, ask: ask ?? away.sell }),
    ),
  ),
  onBzx(
    cboe.openingCross,
    "Trading starts without the opening auction",
    hearing(
      ({ collar }) => collar,
      () => ({ collar: undefined }),
    ),
  ),
];

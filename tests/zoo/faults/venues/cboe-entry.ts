import { common } from "../../../../spec/common/clauses.prose.js";
import { parsePrice } from "../../../../spec/model/price.js";
import { opposite, rank } from "../../../../spec/model/side.js";
import { bufferAt } from "../../../../spec/venues/cboe/buffers.js";
import { cboe } from "../../../../spec/venues/cboe/clauses.prose.js";
import { onBzx, onEdgx } from "../../fault.js";
import { configured, effect, hearing, ignoring, method, refusing, waiving } from "../../slips.js";

/** How far a limit is past the fat finger buffer. Undefined if there is nothing to measure it from. */
function overshoot({ side, price }, venue) {
  const quote = venue.nationalBest(opposite(side));
  if (price && quote && venue.sessions.phase === "rth")
    return rank(side, price - quote) - bufferAt(venue.settings.fatFingerBuffer, price).toNumber();
}

export const CBOE_ENTRY = [
  onEdgx(
    cboe.marketTerms,
    "A GTD market order is accepted",
    waiving(cboe.marketTerms, ({ tif }) => tif === "gtd"),
  ),
  onBzx(
    cboe.bulkClose,
    "A bulk message is accepted as an LOC order",
    waiving(cboe.bulkClose, ({ price }) => price),
  ),
  onBzx(
    cboe.stopTerms,
    "An IOC stop is accepted",
    waiving(cboe.stopTerms, ({ tif }) => tif === "ioc"),
  ),
  onBzx(
    cboe.fatFinger,
    "A limit exactly one buffer through the NBBO is rejected",
    refusing(
      cboe.fatFinger,
      (terms, venue) => !terms.bulk && !terms.stopPrice && terms.tif !== "close" && overshoot(terms, venue) === 0,
    ),
  ),
  onBzx(
    cboe.fatFingerExempt,
    "The fat finger check applies to stop-limits",
    refusing(cboe.fatFinger, (terms, venue) => terms.stopPrice && overshoot(terms, venue) > 0),
  ),
  onEdgx(
    cboe.closeExempt,
    "The fat finger check applies to LOC orders",
    configured("version", () => ({ closeSkipsFatFinger: false })),
  ),
  onEdgx(
    cboe.width,
    "An NBBO of exactly the minimum width is too wide",
    configured("settings", ({ widthMin }) => ({ widthMin: widthMin - 1 })),
  ),
  onEdgx(
    cboe.widthExempt,
    "Only stops are exempt from the width check, and not MOC orders",
    hearing(
      ({ type }) => type === "order",
      ({ tif }, _, venue) => {
        venue.version = { ...venue.version, heldOrdersSkipWidth: tif !== "close" };
      },
    ),
  ),
  onEdgx(
    [cboe.noBid, cboe.noBidLimit],
    "With no bid, a market sell is refused when the NBO is exactly $0.50",
    refusing(
      cboe.noBid,
      ({ side, price, stopPrice, tif = "day" }, venue) =>
        side === "sell" &&
        !price &&
        !stopPrice &&
        tif === "day" &&
        venue.sessions.isOpen &&
        !venue.drills.running(side) &&
        !venue.nationalBest("buy") &&
        venue.nationalBest("sell") === parsePrice("0.50"),
    ),
  ),
  onBzx(
    cboe.noBidLimit,
    "With no bid, a market sell rests at five cents in every class",
    effect("becomeLimitAtMinimumTick", ({ order }) =>
      Object.assign(order, { limit: parsePrice("0.05"), ceiling: parsePrice("0.05") }),
    ),
  ),
  onBzx(
    cboe.noOffer,
    "With no quote at all, a market sell rests at the minimum tick",
    hearing(
      ({ side, price, stopPrice, tif }, _, venue) =>
        side === "sell" &&
        !price &&
        !stopPrice &&
        !tif &&
        venue.sessions.isOpen &&
        !venue.nationalBest("buy") &&
        !venue.nationalBest("sell"),
      (_, __, { ticks }) => ({ price: ticks.fine }),
    ),
  ),
  onBzx(
    cboe.fatFingerPercent,
    "The 4% fat finger buffer is 4% of the quote",
    configured("settings", () => ({ fatFingerPercentOf: "quote" })),
  ),
  onBzx(
    [cboe.fatFingerOutside, cboe.fatFinger],
    "There is no fat finger check outside the regular session",
    waiving(cboe.fatFinger, (_, { sessions }) => sessions.phase !== "rth"),
  ),
  onBzx(cboe.bulkPrice, "A bulk message may be priced anywhere", waiving(cboe.bulkPrice)),
  onEdgx(
    cboe.bulkNoTake,
    "An arriving bulk message takes another",
    configured("version", () => ({ bulkTakesNoBulk: false })),
  ),
  onEdgx(
    [cboe.bulkNoTakeRemainder, cboe.bulkNoTake],
    "A bulk message that reaches another trades with nothing",
    effect("stopShortOfBulk", ({ order }) =>
      Object.assign(order, { ceiling: order.side === "buy" ? 1 : Number.MAX_SAFE_INTEGER }),
    ),
  ),
  onBzx(
    cboe.bulkRefusedReplace,
    "A bulk message stays when its replace is refused",
    method("context.send", (right) => (order, event) => event !== "REPLACE_REFUSED" && right(order, event)),
  ),
  onBzx(
    cboe.bulkPriceBase,
    "The 5% of a bulk message is 5% of its limit",
    configured("settings", () => ({ bulkPercentOf: "limit" })),
  ),
  onEdgx(
    cboe.widthOneSided,
    "With no bid, the width is counted from zero",
    configured("settings", () => ({ widthCountsNoBidAsZero: true })),
  ),
  onEdgx(
    cboe.noBidHeld,
    "A market stop needs a quote on receipt",
    configured("settings", () => ({ heldOrdersNeedQuote: true })),
  ),
  onBzx(
    [common.replaceUnchanged, common.replace],
    "A replace that changes nothing keeps its place",
    ignoring(
      ({ type, qty, price }, order) =>
        type === "replace" &&
        order &&
        (qty ?? order.open) === order.open &&
        (price ?? order.terms.price) === order.terms.price,
    ),
  ),
];

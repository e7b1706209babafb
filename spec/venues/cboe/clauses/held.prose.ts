import { rulesOf } from "../../../common/citing.prose.js";

export const held = rulesOf("cboe", {
  stopHeld: {
    title: "stop is held",
    statement: "A stop order is held off the book, and is elected only in the regular session.",
  },
  stopElected: {
    title: "stop is elected",
    statement: "A buy stop is elected by a last sale, or an NBB, at or above its stop price.",
  },
  stopElectedSale: {
    title: "only later sales elect a stop",
    statement: "A sale from before a stop was received does not elect it.",
  },
  stopElectedStanding: {
    title: "a standing quote elects a stop",
    statement: "An NBB that is already at or above its stop price elects a buy stop on receipt.",
  },
  stopElectedOrder: {
    title: "elected stops enter in order of receipt",
    statement: "Stops that are elected together enter in order of receipt.",
  },
  shareByStopPrice: {
    title: "stops at one price share a reference",
    statement:
      "Stops with the same stop price that are elected together all drill from the NBBO at which the first of them enters.",
  },
  shareByStopPriceSide: {
    title: "stops share a reference with their own side",
    statement:
      "Buys take the NBO when the first buy enters, and sells the NBB when the first sell does, even if they are stops at one price.",
  },
  shareByTrigger: {
    title: "stops with one trigger share a reference",
    statement: "Stops that are elected by the same trigger all drill from the NBBO at which the first of them enters.",
  },
  shareByTriggerSide: {
    title: "stops share a reference with their own side",
    statement:
      "Buys take the NBO when the first buy enters, and sells the NBB when the first sell does, even if they are stops with one trigger.",
  },
  mixedTriggers: {
    title: "several triggers in one batch",
    statement:
      "Buy stops that are elected in one batch share a reference even if different sales or quotes triggered them.",
    unsettled: true,
  },
  referenceGone: {
    title: "reference without a quote",
    statement:
      "Whether a market order has a bid or offer is decided by its shared or collar reference, not by the NBBO as it enters.",
    unsettled: true,
  },
  closeHeld: {
    title: "held for the close",
    statement: "LOC orders are held until three minutes before the close, and then enter in order of receipt.",
  },
  marketOnClose: {
    title: "market on close",
    statement: "MOC orders are held, entered and cancelled as LOC orders are.",
  },
  shareAtClose: {
    title: "close orders share a reference",
    statement: "Close orders that enter together all drill from the NBBO at which the first of them enters.",
  },
  shareAtCloseSide: {
    title: "close orders share a reference with their own side",
    statement:
      "Buys take the NBO when the first buy enters, and sells the NBB when the first sell does, among close orders that enter together.",
  },
  closeAtStep: {
    title: "what goes first near the close",
    statement:
      "Close orders enter after a drill-through step of the same instant and before the stops that an opening elects, and a close at the instant that a last period ends comes before it.",
    unsettled: true,
  },
  closeCancels: {
    title: "cancelled at the close",
    statement: "What is left of an LOC order at the close is cancelled.",
  },
  drillingAtClose: {
    title: "drilling at the close",
    statement: "A Day order that is drilling at the close is cancelled.",
  },
  sessionEnd: {
    title: "drilling order queues",
    statement:
      "When a session ends, the process ends, and a drilling order that is not cancelled queues as the market or limit order that it was.",
  },
  othersAtSessionEnd: {
    title: "session ended",
    statement:
      "When a session ends, every other order is cancelled or queued as a drilling one would be, and a GTC or GTD stop stays held.",
  },
  queue: {
    title: "queued for the opening",
    statement: "While the market is queuing or closed, new orders that pass the checks on receipt queue.",
  },
  notOpen: {
    title: "market is not open",
    statement: "While the market is queuing or closed, IOC and FOK orders are rejected.",
  },
  unusualSession: {
    title: "unusual change of session",
    statement:
      "Out of the usual order, only closed cancels, any other new phase queues the book, an opening with no collar has no cross, and the next close is the last one named or else the next at closeAt's time of day.",
    unsettled: true,
  },
  openingCross: {
    title: "opening cross",
    pooled: true,
    statement:
      "An opening crosses the queued orders at the one price inside the collar that maximises volume and then minimises imbalance.",
  },
  openingCrossAway: {
    title: "opens inside the away quote",
    statement: "The away quote narrows the collar, so that no opening trade is outside it.",
  },
  openingCrossFills: {
    title: "fills in the opening cross",
    statement: "The cross fills each side by price and then receipt, and pairs the best buy with the best sell.",
  },
  openingTie: {
    title: "tie at the opening",
    statement:
      "Among equal opening prices the highest wins for a buy imbalance, the lowest for a sell imbalance, and with none the nearest to the collar's midpoint.",
  },
  openingTieMixed: {
    title: "tie with imbalances on both sides",
    statement: "Tied opening prices with imbalances on both sides go by the collar's midpoint.",
  },
  openingTieLower: {
    title: "tie at the midpoint",
    statement: "Of two opening prices that are equally near the collar's midpoint, the lower wins.",
  },
  openingEntry: {
    title: "enters after the cross",
    statement: "What is left after the opening cross enters the book in order of receipt.",
  },
  narrowedCollar: {
    title: "narrowed collar",
    statement:
      "When the away quote narrows the collar, the midpoint is that of the narrowed collar, and orders drill from the collar as given.",
    unsettled: true,
  },
  openingProRata: {
    title: "opening cross in a pro-rata class",
    statement: "Even in a pro-rata class, orders at one price fill in order of receipt in the opening cross.",
    unsettled: true,
  },
});

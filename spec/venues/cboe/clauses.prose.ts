import { rulesOf } from "../../common/citing.prose.js";

export const cboe = rulesOf("cboe", {
  drillPrice: {
    title: "drill-through price",
    statement:
      "A buy executes up to its drill-through price: the NBO when it enters the book, or an opening collar's offer, plus the buffer.",
  },
  drillPost: {
    title: "displayed at the drill-through price",
    statement:
      "What is left of a buy whose limit is beyond its drill-through price is displayed at that price for one period.",
  },
  drillStep: {
    title: "one buffer a period",
    statement:
      "After each period the drill-through price moves by the same buffer, and its orders execute in time order, each with a new time if it is re-priced.",
  },
  widen: {
    title: "widened to the tick",
    statement: "A drill-through price that is off the tick is widened to the next tick.",
  },
  boundary: {
    title: "end of the price range",
    statement:
      "The process ends, and the order rests, at the minimum tick for a sell and at the maximum price for a buy.",
  },
  lastPeriod: {
    title: "last drill-through period ended",
    statement: "An order that is still drilling at the end of the last period is cancelled.",
  },
  leaveAtLimit: {
    title: "leaves at its limit",
    statement: "A buy whose limit is at or below the drill-through price leaves the process and rests at its limit.",
  },
  leavePastLimit: {
    title: "leaves past its limit",
    statement:
      "A buy stays in the process until its limit is below the drill-through price, and then rests at its limit.",
  },
  marketDrills: {
    title: "market order drills",
    statement: "What is left of a Day market order goes through the drill-through process.",
  },
  join: {
    title: "joins the running process",
    statement: "A buy that would drill while a process is running on its side takes that process's price and timer.",
  },
  joinAtLimit: {
    title: "joins at its own limit",
    statement:
      "A resting limit buy joins a running process if its limit is at or above that process's price, the equal case included.",
  },
  shortOfProcess: {
    title: "short of the running process",
    statement: "A resting limit buy priced below a running process's price just rests at its limit.",
  },
  restart: {
    title: "restarts at an improved NBBO",
    statement: "When the NBO changes to below the drill-through price, it becomes that price and a new period starts.",
  },
  restartBuffer: {
    title: "buffer after a restart",
    statement: "A process that restarts at a price with another buffer keeps the buffer that it began with.",
    unsettled: true,
  },
  replaceAlone: {
    title: "replace of the only drilling order",
    statement:
      "When the only order in a process is replaced as a new arrival, that process ends before the order arrives.",
    unsettled: true,
  },
  replaceMarket: {
    title: "replace of a resting market order",
    statement:
      "The new arrival of a replaced market order is checked as if the old order, its quote and its process had gone, and is a market order even if the old one had become a limit order.",
    unsettled: true,
  },
  noReference: {
    title: "no NBO to drill from",
    statement: "A limit buy that enters when there is no NBO posts without drilling.",
  },
  bulk: { title: "bulk message", statement: "A bulk message takes up to its limit and does not drill." },
  slide: {
    title: "one tick inside the away quote",
    statement: "A buy is ranked and displayed at most one tick below the away offer, and follows that offer up.",
  },
  marketTerms: {
    title: "market order cannot be GTC or GTD",
    statement: "A market order that is GTC or GTD is rejected.",
  },
  bulkClose: {
    title: "bulk message cannot be LOC",
    statement: "A bulk message that is marked for the close is rejected.",
  },
  bulkTerms: {
    title: "bulk message must be a limit order",
    statement: "A bulk message with no limit price, or with a stop price, is rejected.",
    unsettled: true,
  },
  stopTerms: {
    title: "stop cannot be IOC, FOK or for the close",
    statement: "A stop order that is IOC, FOK or for the close is rejected.",
  },
  fatFinger: {
    title: "fat finger check",
    statement: "A limit buy priced more than the buffer above the NBO is rejected on receipt.",
  },
  fatFingerExempt: {
    title: "exempt from the fat finger check",
    statement: "The fat finger check does not apply to bulk messages or stop-limit orders.",
  },
  closeExempt: {
    title: "LOC is exempt from the fat finger check",
    statement: "The fat finger check does not apply to LOC orders.",
  },
  width: {
    title: "NBBO is too wide",
    statement:
      "A market order is rejected when the NBBO is wider than a percentage of its midpoint, held between a minimum and a maximum.",
  },
  widthExempt: {
    title: "exempt from the width check",
    statement: "The width check does not apply to stop or MOC orders.",
  },
  noBid: {
    title: "no bid",
    statement: "With no NBB, a market sell that joins no process is refused if the NBO is above $0.50.",
  },
  noBidLimit: {
    title: "no bid and a cheap offer",
    statement:
      "With no NBB and an NBO of $0.50 or less, a market sell that joins no process becomes a limit order at the minimum tick.",
  },
  noOffer: {
    title: "no offer",
    statement: "With no NBO, a market order that has no reference price and joins no process is refused.",
  },
  stopHeld: {
    title: "stop is held",
    statement: "A stop order is held off the book, and is elected only in the regular session.",
  },
  stopElected: {
    title: "stop is elected",
    statement: "A buy stop is elected by a last sale, or an NBB, at or above its stop price.",
  },
  shareByStopPrice: {
    title: "stops at one price share a reference",
    statement:
      "Stops with the same stop price that are elected together all drill from the NBBO at which the first of them enters.",
  },
  shareByTrigger: {
    title: "stops with one trigger share a reference",
    statement: "Stops that are elected by the same trigger all drill from the NBBO at which the first of them enters.",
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
    statement:
      "Close orders that enter together all drill from the NBBO at which the first of them on their side enters.",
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
    statement:
      "An opening crosses the queued orders at the one price inside the collar that maximises volume and then minimises imbalance.",
  },
  openingTie: {
    title: "tie at the opening",
    statement:
      "Among equal opening prices the highest wins for a buy imbalance, the lowest for a sell imbalance, and otherwise the nearest to the collar's midpoint, then the lower.",
  },
  openingEntry: {
    title: "enters after the cross",
    statement:
      "The cross fills orders by price and then receipt, inside the away quote, and what is left enters in order of receipt.",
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

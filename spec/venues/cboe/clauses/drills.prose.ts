import { rulesOf } from "../../../common/citing.prose.js";

export const drills = rulesOf("cboe", {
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
    statement: "After each period the drill-through price becomes more aggressive, and its orders execute up to it.",
  },
  drillStepSize: {
    title: "the same buffer at each step",
    statement: "Each step is the buffer with which the process began.",
  },
  drillStepOrder: {
    title: "orders step in time order",
    statement: "Orders that step at one instant execute in time order.",
  },
  widen: {
    title: "widened to the tick",
    statement: "A drill-through price that is off the tick is widened to the next tick.",
  },
  widenNext: {
    title: "next step from the widened price",
    statement: "The step after a widened price is counted from that price, and not from the exact one.",
  },
  boundary: {
    title: "end of the price range",
    statement:
      "The process ends, and the order rests, at the minimum tick for a sell and at the maximum price for a buy.",
  },
  boundaryMaximum: {
    title: "the maximum price",
    statement: "The maximum price at which a buy stops drilling is drillMaxPrice.",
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
  joinImmediate: {
    title: "IOC and FOK do not join",
    statement: "An IOC or FOK order has its own drill-through price, even while a process is running.",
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
  restartRising: {
    title: "restarts at a worse NBBO",
    statement:
      "An NBO that rises, and is still below the drill-through price, restarts the process as one that falls does.",
  },
  restartOwnQuote: {
    title: "no restart at the exchange's own quote",
    statement:
      "A sell that comes to rest here as the NBO, below the drill-through price of a buy that is held back, does not restart the process.",
    unsettled: true,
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
  bulk: { title: "bulk message", statement: "A bulk message does not drill." },
  bulkPrice: {
    title: "bulk message is priced too far through the NBBO",
    statement:
      "A bulk message to buy is rejected if it is priced above the NBO by more than a percentage, held between a minimum and a maximum.",
  },
  bulkPriceBase: {
    title: "what the bulk percentage is of",
    statement: "The percentage by which a bulk message may pass the NBO is a percentage of the NBO.",
  },
  bulkNoTake: {
    title: "bulk message would take another",
    statement: "An arriving bulk message does not take a resting one.",
  },
  bulkNoTakeRemainder: {
    title: "bulk message stops short of another",
    statement:
      "An arriving bulk message that reaches a resting one trades only at better prices than that one's, and what is left is cancelled.",
  },
  bulkRefusedReplace: {
    title: "replace of a bulk message was refused",
    statement: "When a replace of a bulk message is rejected, the resting one is cancelled too.",
  },
  slideAgain: {
    title: "slides again at each new price",
    statement: "An order that slides only once may slide once more at each step or restart of its process.",
  },
});

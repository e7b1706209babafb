import { withAllFeatures } from "../zoo/all-features.js";
import { ZOO } from "../zoo/faults/index.js";

/** A fault of the zoo as an engine of `rulebook`, on which its clause is only a reading. */
const borrow = (rulebook, names) =>
  names.map((name) => {
    const fault = ZOO.find((each) => each.name === name);
    return rulebook ? withAllFeatures(rulebook, fault.params)({ id: fault.clause }, name, fault.slip) : fault;
  });

export const OTHER_VIEWS = [
  ...borrow(undefined, [
    "A remainder rests at its last trade price",
    "A reduced GTD order never expires",
    "A FOK does not count non-displayed orders",
    "A hidden order that has traded on arrival is displayed",
    "A resting market order trades at the last price",
    "A market sell that becomes a limit order is priced one tick higher",
    "A stop-limit that could trade is not held",
    "The last price starts at $10.00, and not at zero",
    "A reduction of a reserve order loses its place",
    "An arriving all-or-none order fills only from one order",
    "An all-or-none order that is passed over goes to the back",
    "A GTC order is accepted while the book is closed",
    "A market order trades at once during an auction",
    "In an auction, orders at one price fill largest first",
    "What is left of a market order waits after the auction",
    "A market order trades through the away quote",
    "An order stands its ground when it is locked, but not when it is crossed",
    "Orders that are re-priced together enter latest first",
    "A buy with no valid price rests at the lowest one",
    "A sell ISO respects the away bid",
    "The working price is compared with the limit, not the display price",
    "A Day ISO is accepted as an IOC",
  ]),
  ...borrow("bzx-options@2022-10", [
    "Orders that step together execute latest first",
    "A GTD market order is accepted",
    "With no bid, a market sell is refused when the NBO is exactly $0.50",
    "A sale on another market does not elect stops",
    "A Day order that is drilling at the close queues for the next day",
    "A drilling order queues at its drill-through price",
  ]),
  ...borrow("edgx-options@2023-07", [
    "A limit exactly one buffer through the NBBO is rejected",
    "The fat finger check applies to stop-limits",
    "A bulk message is accepted as an LOC order",
  ]),
  ...borrow("nyse-national@2023-10", [
    "An ALO stays back when the displayed order that it would lock has gone",
    "Only the display size of a reserve order can trade on arrival",
    "An order that displays exactly a round lot is replenished",
    "The later child does not rejoin the reserve",
    "An IOC reserve order is accepted",
    "A reduction that uses up the reserve goes on to the oldest child",
    "In a crossed market, a new child takes the old one's prices",
    "The later children of an ALO Reserve order do not step back",
  ]),
  ...borrow("memx", ["A slid order goes on working at an offer that has fallen"]),
  ...borrow("edgx-equities", ["Discretion goes ahead of the orders that work at the price"]),
];

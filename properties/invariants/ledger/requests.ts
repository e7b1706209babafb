import type { CancelEvent, OrderEvent, ReplaceEvent } from "../../../spec/model/events.js";
import type { Price } from "../../../spec/model/price.js";
import type { LedgerChecks } from "./checks.js";
import { childrenOf, type Ledger } from "./ledger.js";
import type { Refusals } from "./model.js";
import { Order } from "./order.js";

type Request = OrderEvent | CancelEvent | ReplaceEvent;

function refusalsOf(terms: OrderEvent, replaced: Order | undefined, ledger: Ledger): Refusals {
  const isOff = (price: Price | undefined): boolean => price !== undefined && !ledger.rules.ticks.has(price);
  return [
    (isOff(terms.price) || isOff(terms.stopPrice)) && "common.off-tick",
    terms.expireAt !== undefined && terms.expireAt <= ledger.now && "common.already-expired",
    terms.iso && (terms.tif !== "ioc" || terms.price === undefined) && "common.iso-terms",
    ...ledger.model.refusals(terms, replaced),
  ];
}

/** The order that a request brings. A cancel brings none, nor does a replace that only lowers the quantity. */
function arrivalOf(request: Request, order: Order | undefined, ledger: Ledger): OrderEvent | null {
  if (request.type === "order") return request;
  if (request.type === "cancel" || !order) return null;
  const { qty = order.open, price = order.terms.price } = request;
  if (qty < order.open && price === order.terms.price && ledger.rules.reduceKeepsPriority) return null;
  return price === undefined ? { ...order.terms, qty } : { ...order.terms, qty, price };
}

/** A reduction takes from the reserve, and then from the latest child. */
function reduce(order: Order, qty: number): void {
  let cut = order.open - qty;
  order.open = qty;
  for (const row of [...(order.reserve ? [order.reserve] : []), ...childrenOf(order).reverse()]) {
    const part = Math.min(cut, row.qty);
    order.takeFrom(row, part);
    cut -= part;
  }
  if (!order.held) order.unreported = "common.reduce";
}

/** Takes in a request and the venue's answer to it. Gives the order that now enters the book, if one does. */
export function receive(request: Request, rejected: boolean, ledger: Ledger, checks: LedgerChecks): Order | null {
  const old = ledger.get(request.id);
  const terms = arrivalOf(request, old, ledger);
  const idRefusal = request.type === "order" ? old && "common.duplicate-id" : !old && "common.unknown-order";
  const own = terms ? refusalsOf(terms, request.type === "replace" ? old : undefined, ledger) : [];
  const refusals = [idRefusal, old && request.type === "replace" && ledger.model.replaceRefusal(old), ...own].filter(
    (clause) => typeof clause === "string",
  );
  checks.answer({ request, terms, refusals, rejected }, ledger);
  if (rejected && old && request.type === "replace") ledger.model.replaceRefused(old);
  if (rejected || idRefusal) return null;

  if (!terms) {
    if (old && request.type === "replace") reduce(old, request.qty ?? old.open);
    else if (old) old.cancelDue = "common.cancel";
    return null;
  }
  if (old) ledger.remove(old);
  const order = new Order(terms, ++ledger.moment, old !== undefined);
  if (old) order.why = "common.replace";
  order.held = ledger.model.hold(order);
  ledger.add(order);
  if (!order.held) return order;
  order.unreported = ledger.model.holdingClause(order);
  return null;
}

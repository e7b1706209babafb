import type { Rule } from "../../spec/common/citing.prose.js";
import { common } from "../../spec/common/clauses.prose.js";
import { proRata } from "../../spec/common/pro-rata.js";
import { selfTradeLosers } from "../../spec/common/self-trade.js";
import { mayTake } from "../../spec/common/venue.js";
import type { Price } from "../../spec/market/price.js";
import { opposite } from "../../spec/market/side.js";
import type { Floor } from "./floor.js";
import type { Part } from "./ticket.js";

export function take(taker: Part, floor: Floor, rule: Rule = common.trade): void {
  const { venue } = floor;
  const makers = floor.book[opposite(taker.order.side)];
  while (taker.qty > 0) {
    const best = makers.first;
    if (!best || !mayTake(taker.order, best.working, venue)) {
      floor.dispatch(taker, "REMAINDER");
      return;
    }
    const queue = venue.settings.allocation === "pro-rata" ? (makers.queues().next().value as Part[]) : [best];
    const own = queue.find((maker) => venue.isSelfTrade?.(taker.order, maker.order));
    floor.note(common.priority);
    if (own) for (const loser of selfTradeLosers(taker.order, own.order)) floor.send(loser, "SELF_TRADE");
    else if (queue.length > 1) share(taker, queue, floor);
    else trade(taker, best, Math.min(taker.qty, best.qty), best.working, rule, floor);
  }
}

function share(taker: Part, queue: readonly Part[], floor: Floor): void {
  const shares = proRata(
    taker.qty,
    queue.map((maker) => maker.qty),
  );
  queue.forEach((maker, index) => {
    const qty = shares[index] as number;
    if (qty > 0) trade(taker, maker, qty, maker.working, common.proRata, floor);
  });
}

export function trade(taker: Part, maker: Part, qty: number, price: Price, rule: Rule, floor: Floor): void {
  floor.reporter.trade(taker.order, maker.order, qty, price, rule);
  floor.venue.traded?.(price);
  fill(maker, qty, floor);
  fill(taker, qty, floor);
}

function fill(slice: Part, qty: number, floor: Floor): void {
  slice.order.open -= qty;
  floor.shrink(slice, qty);
  floor.dispatch(slice, slice.order.open > 0 ? "TRADED" : "FILLED");
}

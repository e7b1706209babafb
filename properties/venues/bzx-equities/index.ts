import type { OrderEvent } from "../../../spec/model/events.js";
import type { Price } from "../../../spec/model/price.js";
import { DISCRETION_INVARIANTS } from "../../invariants/discretion/invariants.js";
import { ticksAhead } from "../../invariants/discretion/prices.js";
import { restatementOf, SlidingDiscretionModel } from "../../invariants/discretion/sliding-model.js";
import { breach, type Invariant, TRADES } from "../../invariants/invariant.js";
import type { Refusals } from "../../invariants/ledger/model.js";
import type { Order } from "../../invariants/ledger/order.js";
import { passes } from "../../invariants/market.js";
import { slidingInvariant } from "../../invariants/sliding.js";
import { money, print } from "../../invariants/wording.js";
import type { VenueProperties } from "../../venue.js";
import { BZX_CLAIMS } from "./claims.js";
import { generator } from "./generator.js";

class BzxModel extends SlidingDiscretionModel {
  override refusals({ discretion, price, tif }: OrderEvent): Refusals {
    if (discretion === undefined) return [];
    return [
      tif === "ioc" && "bzx-equities.discretionary-ioc",
      (price === undefined || tif === "fok") && "bzx-equities.discretionary-terms",
    ];
  }

  hasDiscretion({ terms }: Order): boolean {
    return terms.discretion !== undefined;
  }

  protected boundOf({ side, limit, terms }: Order): Price | null {
    return limit && ticksAhead(side, limit, terms.discretion ?? 0);
  }
}

const STAYS_WITHIN_DISCRETION: Invariant = {
  name: "discretionaryOrderStaysWithinItsDiscretion",
  claim:
    "A Discretionary Order to buy never ranks above its price, and never trades above that price plus its discretion.",
  clauses: ["bzx-equities.discretionary"],
  needs: TRADES,
  history: {
    fill: ({ id, side, limit, terms: { discretion } }, trade) =>
      discretion && limit && passes(side, trade.price, ticksAhead(side, limit, discretion))
        ? breach("bzx-equities.discretionary", `${print(trade)}, past the discretion of ${id}`)
        : undefined,
    row: (order, { id, price }) =>
      order.terms.discretion && passes(order.side, price, order.limit)
        ? breach("bzx-equities.discretionary", `${id} ranks at ${money(price)}, past its price`, order)
        : undefined,
  },
};

export const BZX_EQUITIES_PROPERTIES: VenueProperties = {
  invariants: [STAYS_WITHIN_DISCRETION, ...DISCRETION_INVARIANTS, slidingInvariant("common.slide")],
  restatement: restatementOf(BzxModel, ["bzx-equities.discretionary-ioc", "bzx-equities.discretionary-terms"]),
  claims: BZX_CLAIMS,
  generator,
};

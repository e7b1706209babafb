import type { Rule } from "../../common/citing.prose.js";
import { Discretion } from "../../common/discretion/discretion.js";
import { DiscretionMarket } from "../../common/discretion/market.js";
import { ticksAhead } from "../../common/discretion/tick-steps.js";
import type { Venue } from "../../common/venue.js";
import type { OrderEvent } from "../../model/events.js";
import type { Price } from "../../model/price.js";
import { bzx } from "./clauses.prose.js";

export class Bzx extends DiscretionMarket implements Venue {
  /** 11.9(c)(10). Counted from the order's own price, wherever it has slid to. */
  readonly discretion: Discretion = new Discretion(this, [
    {
      has: ({ terms }) => this.hasDiscretion(terms),
      limitOf: ({ side, limit, terms }) =>
        ticksAhead(this.ticks, side, limit as Price, terms.discretion as number) as Price,
    },
  ]);

  get memory(): unknown {
    return this.away;
  }

  hasDiscretion({ discretion }: OrderEvent): boolean {
    return discretion !== undefined;
  }

  refusal(terms: OrderEvent): Rule | undefined {
    if (!this.hasDiscretion(terms)) return undefined;
    if (terms.tif === "ioc") return bzx.discretionaryIoc;
    return terms.price === undefined || terms.tif === "fok" ? bzx.discretionaryTerms : undefined;
  }
}

import { describeEvent, describeTime } from "../../spec/model/describe.prose.js";
import type { MarketEvent, OrderEvent, Phase } from "../../spec/model/events.js";
import type { Price } from "../../spec/model/price.js";
import type { Params } from "../../spec/model/settings.js";
import { opposite, type Side } from "../../spec/model/side.js";
import { Grid } from "../arbitraries/scope/grid.js";
import { cents, forward } from "../arbitraries/units.js";
import type { VenueGenerator } from "../arbitraries/venue-generator.js";
import type { Subject } from "../subject.js";

/** One choice of next event. It names orders by their place and times by their distance, so equal states answer it alike. */
export interface Letter {
  readonly words: string;
  readonly event: (engine: Subject, freshId: string) => MarketEvent;
}

export type Instructions = Omit<OrderEvent, "type" | "t" | "id" | "side" | "qty" | "price" | "expireAt">;
type Which = "oldest" | "newest";
type Untimed<Event> = Event extends unknown ? Omit<Event, "t"> : never;

/** With no order live, a request names one that never was. */
const idOf = (which: Which, engine: Subject): string =>
  engine.live().at(which === "oldest" ? 0 : -1)?.terms.id ?? "none";

/**
 * Makes letters that are written for a buy and played on either side. A price is a number of ticks above the centre,
 * or null for none, and a size is a number of round lots.
 */
export class LetterMaker {
  private readonly grid: Grid;

  constructor(
    private readonly side: Side,
    readonly settings: Params,
    private readonly centre: number,
    venue: VenueGenerator,
  ) {
    this.grid = new Grid(settings, {}, venue);
  }

  price(ticks: number): Price {
    return this.grid.near(cents(this.centre), forward(this.side) * ticks);
  }

  size(lots: number): number {
    return Math.ceil(lots * (this.settings.roundLot ?? 1));
  }

  buy(lots: number, ticks: number | null, instructions: Instructions = {}, life?: number): Letter {
    return this.order(this.side, lots, ticks, instructions, life);
  }

  sell(lots: number, ticks: number | null, instructions: Instructions = {}): Letter {
    return this.order(opposite(this.side), lots, ticks, instructions);
  }

  /** The same order, under an id that may be live. */
  underIdOf(which: Which, { words, event }: Letter): Letter {
    return {
      words: `${words}, with the id of the ${which} live order`,
      event: (engine) => event(engine, idOf(which, engine)),
    };
  }

  cancel(which: Which): Letter {
    return {
      words: `cancel the ${which} live order`,
      event: (engine) => ({ type: "cancel", t: engine.now, id: idOf(which, engine) }),
    };
  }

  replace(which: Which, change: { qty?: number; price?: Price }): Letter {
    return {
      words: describeEvent({ type: "replace", t: 0, id: `the ${which} live order`, ...change }),
      event: (engine) => ({ type: "replace", t: engine.now, id: idOf(which, engine), ...change }),
    };
  }

  away(bid: number | null, ask: number | null): Letter {
    const [low, high] = this.lowAndHigh(bid, ask);
    return this.update({ type: "away", bid: low, ask: high });
  }

  bands(lower: number, upper: number): Letter {
    const [low, high] = this.lowAndHigh(lower, upper);
    return this.update({ type: "bands", lower: low, upper: high });
  }

  unstable(ticks: number | null): Letter {
    return this.update({ type: "cqi", side: this.side === "buy" ? "bid" : "ask", price: this.orNone(ticks) });
  }

  opening(phase: Phase, bid: number, ask: number): Letter {
    const [low, high] = this.lowAndHigh(bid, ask) as [Price, Price];
    return this.update({ type: "session", phase, collar: { bid: low, ask: high } });
  }

  update(event: Untimed<MarketEvent>): Letter {
    return { words: describeEvent({ ...event, t: 0 }), event: ({ now }) => ({ ...event, t: now }) };
  }

  wait(ns: number): Letter {
    return { words: `wait ${describeTime(ns)}`, event: ({ now }) => ({ type: "clock", t: now + ns }) };
  }

  /** With no timer set, no time passes. */
  untilTimer(early: 0 | 1 = 0): Letter {
    return {
      words: early ? "wait until 1 ns before the next timer" : "wait until the next timer",
      event: (engine) => ({ type: "clock", t: Math.max(engine.now, (engine.nextTimer() ?? 0) - early) }),
    };
  }

  private order(side: Side, lots: number, ticks: number | null, instructions: Instructions, life?: number): Letter {
    const terms = { side, qty: this.size(lots), ...(ticks !== null && { price: this.price(ticks) }), ...instructions };
    const words = describeEvent({ type: "order", t: 0, id: "", ...terms }).replace("  ", " ");
    return {
      words: life === undefined ? words : `${words}, expiring after ${describeTime(life)}`,
      event: ({ now }, id) => ({
        type: "order",
        t: now,
        id,
        ...terms,
        ...(life !== undefined && { expireAt: now + life }),
      }),
    };
  }

  private orNone(ticks: number | null): Price | null {
    return ticks === null ? null : this.price(ticks);
  }

  private lowAndHigh(near: number | null, far: number | null): [Price | null, Price | null] {
    return this.side === "buy" ? [this.orNone(near), this.orNone(far)] : [this.orNone(far), this.orNone(near)];
  }
}

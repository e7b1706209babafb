import type { Move } from "../../properties/arbitraries/market.js";
import type { OrderEvent } from "../../spec/model/events.js";
import type { Price } from "../../spec/model/price.js";

/** All that a user's move may choose by, so that the same seed gives the same run. */
export interface Choices<Settings> {
  readonly settings: Settings;
  pick<Item>(items: readonly Item[]): Item;
  /** The valid price that many ticks above the middle of this run's market. */
  price(ticks: number): Price;
}

/** An order, which is given an id and a time, or a wait in nanoseconds. */
export type MoveStep<Terms = OrderEvent> = Omit<Terms, "type" | "t" | "id"> | { readonly wait: number };

export type OwnMove<Settings = unknown, Terms = OrderEvent> = (
  choices: Choices<Settings>,
) => readonly MoveStep<Terms>[];

/** What an engine has not declared is left out, as in any move. */
export const moveOf = (steps: OwnMove): Move => ({
  weight: 2,
  opens: true,
  play(market, random) {
    const choices: Choices<unknown> = {
      settings: market.settings,
      pick: (items) => random.pick(items),
      price: (ticks) => market.grid.near(market.flow.centre, ticks),
    };
    for (const step of steps(choices)) {
      if ("wait" in step) market.waitUntil(market.t + step.wait);
      else market.send({ type: "order", t: market.t, id: market.takeId(), ...step });
    }
  },
});

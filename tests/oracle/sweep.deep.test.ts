import { describe, expect, it } from "vitest";
import { marketSequence } from "../../properties/arbitraries/index.js";
import { compareTrades } from "../../src/compare/compare.js";
import { openReference } from "../../src/engine/reference.js";
import { startOf } from "../../src/runner/check/check.js";
import { Examiner } from "../../src/runner/check/examiner.js";
import { termsOf } from "../../src/runner/check/terms.js";
import { withoutBook } from "./engines.js";

const RUNS = 60;

function* sweptRuns(rulebook, hello = {}) {
  const examiner = new Examiner(termsOf(startOf(rulebook, {}), { features: withoutBook(rulebook), ...hello }));
  for (let run = 0; run < RUNS; run++) {
    const { steps: body } = marketSequence(examiner.scope, openReference).run(1, run);
    const script = examiner.scriptOfRun(1, run);
    const before = openReference(script.start);
    for (const { event } of body) before.apply(event);
    yield { examiner, script, before, sweep: script.steps.slice(body.length) };
  }
}

const namedIn = (steps) => new Set(steps.flatMap(({ reports }) => reports.flatMap(({ buy, sell }) => [buy, sell])));

describe.each(["price-time", "iex", "edgx-options", "nyse-american"])("the closing sweep on %s", (rulebook) => {
  it("is plain Day limit orders and update, inside the scope", () => {
    for (const { examiner, script, sweep } of sweptRuns(rulebook, {
      limits: { maxQty: 300, maxPrice: 4_000_000_000 },
    })) {
      expect(examiner.admit(script)).toBeDefined();
      for (const { event } of sweep.filter(({ event }) => event.type === "order")) {
        expect(Object.keys(event)).toEqual(["type", "t", "id", "side", "qty", "price"]);
      }
    }
  });

  it("trades with nearly every order that rests", () => {
    const met = [...sweptRuns(rulebook)].flatMap(({ before, sweep }) => {
      const traded = namedIn(sweep);
      return before.live().flatMap(({ held, terms }) => (held ? [] : [traded.has(terms.id)]));
    });
    expect(met.length).toBeGreaterThan(100);
    expect(met.filter(Boolean).length / met.length).toBeGreaterThanOrEqual(0.95);
  });

  it("shows an order that should not be there, behind all the others", () => {
    const met = [...sweptRuns(rulebook)].flatMap(({ before, sweep }) => {
      const worst = before.book().asks.at(-1);
      if (!worst) return [];
      before.apply({ type: "order", t: before.now, id: "stray", side: "sell", qty: 1, price: worst.price });
      if (!before.live().some(({ terms }) => terms.id === "stray")) return [];
      // A price check may keep the sweep from the stray, and then it is a later trade that goes missing.
      return [sweep.some(({ event, reports }) => compareTrades(reports, before.apply(event).reports))];
    });
    expect(met.length).toBeGreaterThan(20);
    expect(met.filter(Boolean).length / met.length).toBeGreaterThanOrEqual(0.95);
  });
});

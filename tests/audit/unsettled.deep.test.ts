import { expect, test } from "vitest";
import { planOfRun, play, wholeScope } from "../../properties/arbitraries/index.js";
import { openReference } from "../../src/engine/reference.js";
import { encodeEvent, encodeReport } from "../../src/protocol/wire.js";
import { findRulebook } from "../../src/registry.js";
import { audit, tradesOf } from "./logs.js";

const RUNS = Number(process.env.AUDIT_RUNS ?? 400);
const scope = wholeScope(findRulebook("price-time"), true);

/** The log of a sound engine that ignores a replace which changes nothing, and is sent one after every third event. */
function logOfRun(run) {
  const { sequence } = play(planOfRun(scope, 1, run), scope, openReference);
  const engine = openReference(sequence.start);
  const step = sequence.start.params.quantityStep;
  const lines = sequence.events.flatMap((event, at) => {
    const reports = engine.apply(event).reports.map((report) => encodeReport(report, step));
    const live = engine.live();
    const order = at % 3 === 0 ? live[at % live.length] : undefined;
    const book = run % 4 === 0 && at % 5 === 0 ? [encodeReport({ type: "book", ...engine.book() }, step)] : [];
    const unchanged = order
      ? [encodeEvent({ type: "replace", t: event.t, id: order.terms.id, qty: order.open }, step)]
      : [];
    return [encodeEvent(event, step), ...tradesOf(reports), ...book, ...unchanged];
  });
  return [encodeEvent(sequence.start), ...lines];
}

test("an engine that takes the other answer at an unsettled clause is never blamed", async () => {
  const log = Array.from({ length: RUNS }, (_, run) => logOfRun(run)).flat();
  const { findings, departures } = await audit(log, { experiments: 3 });
  expect(findings.filter(({ doubt }) => !doubt)).toEqual([]);
  expect(departures).toBeGreaterThan(RUNS / 8);
});

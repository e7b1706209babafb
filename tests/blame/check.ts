import { replay } from "../../src/compare/experiments/replay.js";
import { readReports } from "../../src/protocol/replies.js";
import { decodeParams, encodeEvent } from "../../src/protocol/wire.js";
import { WHOLE } from "../../src/runner/campaign/campaign.js";
import { runCheck, startOf } from "../../src/runner/check/check.js";
import { withEngine } from "../../src/runner/check/engine.js";
import { InProcessConnection } from "../../src/transports/in-process.js";

/** How many cases a sampled experiment takes. `VENUESPEC_FULL=1` runs them all. */
export const sized = (sample, full) => (process.env.VENUESPEC_FULL ? full : sample);

/** Does `work(link, check, searchAll)` on an engine in this process. */
export function onEngine(engine, { rulebook, params = {}, seed = 1, runs = 4000, ...options }, work) {
  const campaign = { seed, runs, workers: 1, shard: WHOLE };
  const check = { start: startOf(rulebook, decodeParams(params)), campaign, keepGoing: false, ...options };
  const address = { connect: () => new InProcessConnection(engine, check.start.rulebook), most: 1, quiet: true };
  return withEngine(address, check.start, 10_000, (link, searchAll) => work(link, check, searchAll));
}

/** As `checkEngine`, but with the cases. The empty profile spares the search for a rulebook that matches. */
export const check = (engine, options) =>
  onEngine(engine, { profile: {}, ...options }, (link, each, searchAll) =>
    runCheck(link, each, (job) => searchAll(each.campaign, job)),
  );

/** Whether an engine parts from the reference on a case's events. */
export function failsOn(engine, { sequence, evidence }) {
  const answer = engine.start({ params: {}, ...encodeEvent(sequence.start) });
  const step = sequence.start.params.quantityStep;
  const views = ["book", "depth"].filter((view) => evidence.answers.flat().some(({ type }) => type === view));
  const answers = sequence.events.map(({ t, symbol }, at) => {
    const requests = [
      encodeEvent(sequence.events[at], step),
      ...views.map((type) => ({ type, t, ...(symbol && { symbol }) })),
    ];
    return readReports(
      requests.flatMap((request) => answer(request)),
      { step },
    );
  });
  return !replay({ ...evidence, answers }, {}).agrees;
}

export const inWords = ({ findings }) =>
  findings
    .map(({ signature, story, expected, got }) =>
      [signature, ...story.slice(-8).map(({ event }) => event), `expected ${expected}, got ${got}`].join("\n  "),
    )
    .join("\n");

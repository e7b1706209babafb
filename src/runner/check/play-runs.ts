import type { Lead } from "../../compare/lead.js";
import { runTrial, type Trial } from "../../compare/trial.js";
import type { Link } from "../../transports/link.js";
import type { RunQueue } from "../campaign/run-queue.js";
import { countRun, type Tally } from "../tally.js";
import type { PlayedScript } from "./examiner.js";
import { type Bench, briefWait } from "./shrink.js";

/** Enough that neither process waits long for the other. More would only keep their books alive for the collector. */
const RUNS_AHEAD = 8;

interface Run {
  readonly run: number;
  readonly script: PlayedScript;
  trial?: Promise<Trial> | Trial | undefined;
  /** It was the only run in the pipe. */
  alone?: boolean;
}

/** Forgets the answers that an engine may have failed to give only because it had stopped. */
async function forgetFailures(flight: readonly Run[]): Promise<void> {
  for (const each of flight) if ((await each.trial)?.failure) each.trial = undefined;
}

/**
 * An engine that stops may take with it replies to earlier runs that it had not flushed, so each run in the pipe
 * is played alone until one fails. If none does, the first keeps its failure, which then cannot be repeated.
 */
async function findCulprit(link: Link, flight: readonly [Run, ...Run[]], waitMs: number): Promise<void> {
  const original = flight[0].trial;
  await forgetFailures(flight);
  for (const each of flight) {
    each.alone = true;
    each.trial = await runTrial(await link.open(), each.script, { waitMs });
    if (each.trial.failure) return;
  }
  flight[0].trial = original;
}

/**
 * Goes through the runs on one engine, generating and sending later ones while it answers. `goOnAfter` is given each
 * failure in the order of the runs, and a promise that the pipe is empty.
 */
export async function playRuns(
  { link, examiner }: Bench,
  seed: number,
  queue: RunQueue,
  tally: Tally,
  goOnAfter: (lead: Lead & { run: number }, drained: Promise<unknown>) => Promise<boolean>,
): Promise<void> {
  const flight: Run[] = [];
  let connection = await link.open();
  const send = (each: Run): void => {
    each.trial ??= runTrial(connection, each.script, { waitMs: link.timeoutMs });
  };
  for (let more = true; ; ) {
    while (more && flight.length <= Math.min(RUNS_AHEAD, tally.runs + 1)) {
      const run = queue.next();
      more = run !== undefined;
      if (run !== undefined) send(flight[flight.push({ run, script: examiner.scriptOfRun(seed, run) }) - 1] as Run);
    }
    const [current, ...later] = flight;
    if (!current) return link.requireSilence();
    const { run, script } = current;
    const { failure, statesComplete } = await (current.trial as Promise<Trial>);
    if (failure && failure.kind !== "difference" && failure.kind !== "error" && !current.alone && later.length > 0) {
      await findCulprit(link, [current, ...later], failure.kind === "hung" ? briefWait(link) : link.timeoutMs);
      continue;
    }
    flight.shift();
    const judged = failure ? script.steps.slice(0, failure.at + 1) : script.steps;
    countRun(tally, judged, statesComplete);
    queue.finished(judged.length);
    if (failure && !(await goOnAfter({ script, failure, run }, Promise.all(later.map(({ trial }) => trial))))) return;
    if (connection.stop && (failure || current.alone) && !later[0]?.alone) {
      await forgetFailures(later);
      connection = await link.open();
      later.forEach(send);
    }
  }
}

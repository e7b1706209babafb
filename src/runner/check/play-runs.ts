import type { FailedRun } from "../../compare/failed-run.js";
import type { PlayedScript } from "../../compare/script.js";
import { runTrial, type Trial } from "../../compare/trial.js";
import type { Link } from "../../transports/link.js";
import type { RunQueue } from "../campaign/run-queue.js";
import { search } from "../search.js";
import { countRun, type Tally } from "../tally.js";
import type { Examiner } from "./examiner.js";

interface Player {
  readonly link: Link;
  readonly examiner: Examiner;
  /** The wait for a reply, if it is not the timeout. */
  readonly waitMs?: () => number;
  /** Changes a run just before it is sent. */
  readonly steer?: (script: PlayedScript, run: number) => PlayedScript;
}

interface Run {
  readonly run: number;
  script: PlayedScript;
  trial?: Promise<Trial> | Trial | undefined;
  /** It was the only run in the pipe. */
  alone?: boolean;
  isPlayed?: boolean;
}

/** For an engine that may well hang. A hang that is to be reported is then confirmed with the whole timeout. */
export const shortWaitOf = ({ timeoutMs, briefWaitMs }: Link): number => Math.min(timeoutMs, 4 * briefWaitMs);

/** Forgets the answers that an engine may have failed to give only because it had stopped. */
async function forgetFailures(runs: readonly Run[]): Promise<void> {
  for (const each of runs) if ((await each.trial)?.failure) each.trial = undefined;
}

/**
 * An engine that stops may take with it replies to earlier runs that it had not flushed, so each run in the pipe
 * is played alone until one fails. If none does, the first keeps its failure, which then cannot be repeated.
 */
async function findCulprit(link: Link, runs: readonly [Run, ...Run[]], waitMs: number): Promise<void> {
  const original = runs[0].trial;
  await forgetFailures(runs);
  for (const each of runs) {
    each.alone = true;
    each.trial = await runTrial(await link.open(), each.script, { waitMs });
    if (each.trial.failure) return;
  }
  runs[0].trial = original;
}

/**
 * Searches for runs that an engine fails, sending later ones while it answers. `goOnAfter` is given each failure in
 * the order of the runs, and a promise that the pipe is empty.
 */
export async function playRuns(
  { link, examiner, steer, waitMs = () => link.timeoutMs }: Player,
  seed: number,
  queue: RunQueue,
  tally: Tally,
  goOnAfter: (failed: FailedRun & { run: number }, drained: Promise<unknown>) => Promise<boolean>,
): Promise<void> {
  let connection = await link.open();
  const send = (each: Run): Run => {
    if (steer && !each.trial) each.script = steer(each.script, each.run);
    each.trial ??= runTrial(connection, each.script, { waitMs: waitMs() });
    // An error is thrown when this run's turn comes, which it may never do.
    Promise.allSettled([each.trial]).then(() => Object.assign(each, { isPlayed: true }));
    return each;
  };
  const sendAgain = async (later: readonly Run[]): Promise<void> => {
    if (!connection.stop || later[0]?.alone) return;
    await forgetFailures(later);
    connection = await link.open();
    later.forEach(send);
  };
  const ended = await search<Run, FailedRun>(queue, {
    isPlayed: ({ isPlayed }) => !!isPlayed,
    generate: (run) => [send({ run, script: examiner.scriptOfRun(seed, run) })],
    async judge(current, later) {
      const kind = (await current.trial)?.failure?.kind;
      if (kind && kind !== "difference" && kind !== "error" && !current.alone && later.length > 0) {
        await findCulprit(link, [current, ...later], kind === "hung" ? link.briefWaitMs : waitMs());
      }
      const { script } = current;
      const { failure, statesComplete } = await (current.trial as Promise<Trial>);
      const judged = failure ? script.steps.slice(0, failure.at + 1) : script.steps;
      countRun(tally, judged, statesComplete);
      if (!failure && current.alone) await sendAgain(later);
      return { events: judged.length, failures: failure ? [{ script, failure }] : [] };
    },
    async keep(failed, run, later) {
      const goesOn = await goOnAfter({ ...failed, run }, Promise.allSettled(later.map(({ trial }) => trial)));
      if (goesOn) await sendAgain(later);
      return goesOn;
    },
  });
  if (ended) await link.requireSilence();
}

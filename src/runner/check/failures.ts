import type { Cause } from "../../compare/cause.js";
import type { PlayedScript } from "../../compare/script.js";
import { within } from "../../transports/connection.js";
import type { Link } from "../../transports/link.js";
import type { RunQueue } from "../campaign/run-queue.js";
import type { Tally } from "../tally.js";
import { Checker } from "./checker.js";
import type { Case } from "./explain.js";
import { playRuns, shortWaitOf } from "./play-runs.js";
import { steeredRound } from "./steering.js";
import type { Terms } from "./terms.js";
import { Triage } from "./triage.js";

const DRAIN_MS = 1000;
/** Of the runs that were steered, some are then played whole, until the engine has stopped in this many. */
const MOST_STOPS = 8;
const LONGEST_WHOLE = 500;

export interface SearchJob {
  readonly terms: Terms;
  readonly seed: number;
  readonly known: readonly Cause[];
  readonly waive: readonly string[];
  readonly keepGoing: boolean;
  /** For `fit`, which starts again with each convention that it finds. */
  readonly endsAtConvention?: boolean | undefined;
}

export interface SearchResult {
  readonly tally: Tally;
  readonly cases: readonly Case[];
  /** For each known failure, how often it was met. */
  readonly met: readonly number[];
  /** How often the engine departed from each waived clause. */
  readonly departures: Readonly<Record<string, number>>;
  /** The failures that looked like excused ones, and were neither excused nor reported. */
  readonly unexamined: number;
  /** The runs that were sent only without the events that hang or kill the engine. */
  readonly steered: number;
  readonly gaveUp: boolean;
}

/**
 * Steering may leave out far more than the cause, and so hide another fault. Such runs mostly pass when they are played
 * whole, which costs little. Takes those that it plays out of `steered`.
 */
async function playWhole(checker: Checker, triage: Triage, seed: number, steered: Set<number>): Promise<void> {
  let stops = 0;
  for (const run of steered) {
    if (stops === MOST_STOPS || triage.isOver) return;
    const script = checker.examiner.scriptOfRun(seed, run);
    if (script.steps.length > LONGEST_WHOLE) continue;
    steered.delete(run);
    const failure = await triage.failureInStep(script);
    if (failure === "alike") stops++;
    else if (failure) await triage.goesOnAfter({ script, failure }, run);
  }
}

export async function search(link: Link, job: SearchJob, queue: RunQueue): Promise<SearchResult> {
  const checker = new Checker(link, job.terms);
  const triage = new Triage(checker, job);
  const { tally, cases, excuses } = triage;
  const mayGoOn = job.keepGoing || !excuses.isEmpty;
  const steered = new Set<number>();
  const steer = (whole: PlayedScript, run: number): PlayedScript => {
    const script = steeredRound(checker.examiner, whole, excuses.stopping);
    if (script !== whole) steered.add(run);
    return script;
  };
  const mayHang = (): boolean => excuses.stopping.some(({ symptom }) => symptom === "hung");
  const waitMs = (): number => (mayHang() ? shortWaitOf(link) : link.timeoutMs);
  const { examiner } = checker;
  await playRuns(
    { link, examiner, steer, waitMs },
    job.seed,
    queue,
    tally,
    async ({ run, script, failure: seen }, drained) => {
      if (mayGoOn) await drained;
      else {
        queue.stopAt(run);
        // A surplus line in an earlier run makes this one look wrong, and shows only once the pipe is empty.
        await within(DRAIN_MS, drained);
        await link.requireSilence();
      }
      // An engine that stops may lose replies, and with them an earlier difference that led to it.
      // A short wait may also end in the middle of a long reply, which looks like a breach.
      const failure =
        (seen.kind === "hung" || seen.kind === "breach") && mayHang() ? await triage.failureInStep(script) : seen;
      const goesOn = !failure || failure === "alike" || (await triage.goesOnAfter({ script, failure }, run));
      if (!goesOn) queue.stopAt(run);
      return goesOn;
    },
  );
  await playWhole(checker, triage, job.seed, steered);
  const departuresFrom = (id: string): number =>
    excuses.all.reduce((sum, { waived, met }) => sum + (waived === id ? met : 0), 0);
  return {
    tally,
    cases,
    met: job.known.map((_, index) => excuses.all[index]?.met ?? 0),
    departures: Object.fromEntries(job.waive.map((id) => [id, departuresFrom(id)])),
    unexamined: triage.unexamined,
    steered: steered.size,
    gaveUp: triage.gaveUp,
  };
}

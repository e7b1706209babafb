import { type FailedRun, upToFailure } from "../../compare/failed-run.js";
import type { PlayedScript } from "../../compare/script.js";
import { accountOf, type Failure, type Trial } from "../../compare/trial.js";
import { counted } from "../../text/limits.js";
import { protocolError } from "../../transports/protocol-error.js";
import type { Checker } from "./checker.js";
import { type Case, type Circumstances, type Diagnosis, explain } from "./explain.js";

/** How often a shrunk failure must repeat before the engine is taken to be deterministic. */
const REPEATS = { difference: 24, error: 24, died: 3, hung: 0, breach: 0 };
const SENDING_ROUNDS = 4;
/** A longer run would wait minutes for its replies, one at a time. */
export const LONGEST_IN_STEP = 5000;

const FORGETS = "It may use a clock, threads or an unordered collection, or its start may not forget everything.";

const sameFailure = (a: Failure, b: Failure | undefined): boolean =>
  a.at === b?.at && a.kind === b.kind && (a.kind !== "difference" || accountOf(a) === accountOf(b));

/** In a new life of the engine, one request at a time, so that nothing but the events can matter. */
async function closeTrial(checker: Checker, script: PlayedScript, waitMs: number): Promise<Trial> {
  const { link } = checker;
  await link.close();
  const ahead = script.events.length > LONGEST_IN_STEP ? undefined : 1;
  const trial = await checker.trial(script, { waitMs, ahead, keepAnswers: true });
  await link.requireSilence();
  if (trial.failure?.kind === "breach") throw protocolError(trial.failure.breach, link.log);
  return trial;
}

async function refuseIfItFailsOnlyWhenSentAhead(checker: Checker, script: PlayedScript, waitMs: number): Promise<void> {
  const { link } = checker;
  let failure: Failure | undefined;
  for (let round = 0; round < SENDING_ROUNDS; round++) {
    await link.close();
    ({ failure } = await checker.trial(script, { waitMs }));
    if (!failure || (await closeTrial(checker, script, waitMs)).failure) return;
  }
  const what = "fails only when requests are sent without waiting for replies";
  const cause = "it takes one read of its input for one line, but a read may hold several lines or part of one";
  throw protocolError({ what, sent: undefined, output: failure && accountOf(failure), cause }, link.log);
}

function unrepeatable(failed: FailedRun, again: Failure | undefined, circumstances: Circumstances): Case {
  const first = accountOf(failed.failure);
  const later = again ? `${accountOf(again)}, at event ${again.at + 1}` : "what the rules call for";
  const { finding, cause, ...rest } = explain({ script: failed.script, failure: failed.failure, ...circumstances });
  const changes = { kind: "nondeterministic", symptom: "nondeterministic", signature: "nondeterministic" } as const;
  return {
    ...rest,
    cause: { ...cause, symptom: changes.symptom, needs: [], models: [] },
    finding: { ...finding, ...changes, got: `one time: ${first}; another time: ${later}`, notes: [FORGETS] },
  };
}

/** Plays a failing run again. Gives a case only if it does not fail as it did, and throws if the protocol was at fault. */
export async function repeat(checker: Checker, { script, failure }: FailedRun, run: number): Promise<FailedRun | Case> {
  const { link } = checker;
  const circumstances = { run, shrunkFrom: failure.at + 1, log: link.log };
  const waitMs = failure.kind === "hung" ? link.briefWaitMs : link.timeoutMs;
  const { failure: again, answers } = await closeTrial(checker, script, waitMs);
  if (!again && failure.kind !== "difference") await refuseIfItFailsOnlyWhenSentAhead(checker, script, waitMs);
  if (!again && failure.kind === "breach") throw protocolError(failure.breach, circumstances.log);
  const bothDiffer = failure.kind === "difference" && again?.kind === "difference";
  if (again && (!bothDiffer || sameFailure(failure, again))) return upToFailure(script, again, answers);
  return unrepeatable(upToFailure(script, failure), again, circumstances);
}

export interface Origin {
  readonly run: number;
  /** The failure before it was shrunk. */
  readonly whole: FailedRun;
  readonly stoppedEarly: string | undefined;
  readonly isSecond: boolean;
}

/** Makes a case of a shrunk failure, once the engine has shown it again and again. */
export async function confirm(checker: Checker, shrunk: Diagnosis, origin: Origin): Promise<Case> {
  const { link } = checker;
  const { run, whole, stoppedEarly, isSecond } = origin;
  const { failure } = await closeTrial(checker, shrunk.script, link.timeoutMs);
  const circumstances = { run, shrunkFrom: whole.script.steps.length, log: link.log };
  if (!failure && shrunk.failure.kind === "hung")
    return explain({
      ...whole,
      ...circumstances,
      notes: ["It is slow on shorter sequences too, so this one is not shrunk."],
    });
  if (!failure || !sameFailure(shrunk.failure, failure)) return unrepeatable(shrunk, failure, circumstances);
  const repeats = shrunk.script.events.length > LONGEST_IN_STEP ? 1 : REPEATS[failure.kind];
  for (let count = 0; count < repeats; count++) {
    const again = await checker.trial(shrunk.script, { ahead: failure.kind === "died" ? 1 : undefined });
    if (!sameFailure(failure, again.failure)) return unrepeatable(shrunk, again.failure, circumstances);
  }
  const length = counted(shrunk.script.events.length, "event");
  const notes = [
    ...(isSecond ? ["This is a second failure, which was met while the first was being shrunk."] : []),
    ...(stoppedEarly ? [`Shrinking stopped at ${length}, because ${stoppedEarly}. A shorter one may exist.`] : []),
  ];
  return explain({ ...shrunk, failure, ...circumstances, notes });
}

import type { Sequence } from "../../../spec/model/events.js";
import { type Blame, blameSteps, findBlame } from "../../compare/blame.js";
import { type Cause, causeOf, signatureOf } from "../../compare/cause.js";
import type { Evidence } from "../../compare/experiments/replay.js";
import { evidenceOf, type FailedRun } from "../../compare/failed-run.js";
import { accountOf } from "../../compare/trial.js";
import { encodeSequence } from "../../protocol/encode.js";
import { findRulebook } from "../../registry.js";
import { lastLines } from "../../transports/protocol-error.js";
import type { Answers } from "../../verdict/finding.js";
import { storyOf } from "../../verdict/story.js";
import type { Finding } from "../../verdict/verdict.js";
import { askNearby, type Nearby } from "./ask-nearby.js";
import type { Checker } from "./checker.js";

/** A finding, with what it takes to save it, to draw it and to know it again. */
export interface Case {
  readonly finding: Finding;
  /** With the `start` that the engine was sent. */
  readonly sequence: Sequence;
  readonly answers: Answers | undefined;
  readonly cause: Cause;
  readonly evidence: Evidence | undefined;
}

/** A failure, and what the experiments on it found. */
export interface Diagnosis extends FailedRun {
  readonly evidence: Evidence | undefined;
  readonly blame: Blame | undefined;
  readonly cause: Cause;
}

/** `nearby` is for blame alone. Causes are matched on the plainer sequences of `near`. */
export function diagnose(failed: FailedRun, near?: Pick<Evidence, "passing" | "larger">, nearby?: Nearby): Diagnosis {
  const { script, failure } = failed;
  const exchange = evidenceOf(failed);
  const evidence = exchange && { ...exchange, ...near };
  let blame: Blame | undefined;
  if (failure.kind === "difference") {
    const { difference } = failure;
    blame = evidence
      ? findBlame({ ...evidence, ...nearby }, difference)
      : blameSteps(findRulebook(script.start.rulebook), script.steps, difference);
  }
  return { ...failed, evidence, blame, cause: causeOf(failed, blame) };
}

/** Diagnoses a shrunk failure with all that the engine can be asked about it. */
export const examine = async (checker: Checker, failed: FailedRun & Pick<Evidence, "larger">): Promise<Diagnosis> =>
  diagnose(
    failed,
    { passing: await checker.passingNear(failed), larger: failed.larger },
    await askNearby(checker, failed),
  );

export interface Circumstances {
  readonly run: number | null;
  readonly shrunkFrom: number;
  readonly log: string;
  readonly notes?: readonly string[];
}

export function explain(failed: (FailedRun | Diagnosis) & Circumstances): Case {
  const { script, failure, answers, evidence, blame, cause } = "cause" in failed ? failed : diagnose(failed);
  const { run, shrunkFrom, log, notes = [] } = failed;
  const sequence = { start: script.sent, events: script.events };
  const { quantityStep } = script.start.params;
  const rule = "rule" in failure ? failure.rule : undefined;
  const finding: Finding = {
    kind: failure.kind === "breach" ? "error" : failure.kind,
    symptom: cause.symptom,
    signature: signatureOf(cause),
    invariant: blame?.invariant,
    clause: blame?.clause ?? rule?.clause,
    otherClauses: blame?.otherClauses.length ? blame.otherClauses : undefined,
    expected: failure.kind === "difference" ? failure.difference.expected : (rule?.expected ?? "a list of reports"),
    got: accountOf(failure),
    story: storyOf(script.steps, quantityStep),
    counterexample: encodeSequence(sequence),
    run,
    shrunkFrom,
    notes: [...(blame?.notes ?? []), ...notes],
    log: failure.kind === "difference" ? [] : lastLines(log),
  };
  return { finding, sequence, answers, cause, evidence };
}

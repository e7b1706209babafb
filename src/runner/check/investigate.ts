import { type Lead, leadOf } from "../../compare/lead.js";
import type { Familiar } from "../../compare/signature.js";
import { accountOf, type Failure, runTrial, type Trial } from "../../compare/trial.js";
import { protocolError } from "../../transports/protocol-error.js";
import type { PlayedScript } from "./examiner.js";
import { type Case, explain } from "./explain.js";
import { type Bench, briefWait, shrink } from "./shrink.js";

/** How often a shrunk failure must repeat before the engine is taken to be deterministic. */
const REPEATS = { difference: 24, error: 24, died: 3, hung: 0, breach: 0 };
const SENDING_ROUNDS = 4;

const FORGETS = "It may use a clock, threads or an unordered collection, or its start may not forget everything.";

const sameFailure = (a: Failure, b: Failure | undefined): boolean =>
  a.at === b?.at && a.kind === b.kind && (a.kind !== "difference" || accountOf(a) === accountOf(b));

/** In a new life of the engine, one request at a time, so that nothing but the events can matter. */
async function closeTrial({ link }: Bench, script: PlayedScript, waitMs: number): Promise<Trial> {
  await link.close();
  const trial = await runTrial(await link.open(), script, { waitMs, ahead: 1, keepAnswers: true });
  await link.requireSilence();
  if (trial.failure?.kind === "breach") throw protocolError(trial.failure.breach, link.log);
  return trial;
}

async function refuseIfItFailsOnlyWhenSentAhead(bench: Bench, script: PlayedScript, waitMs: number): Promise<void> {
  const { link } = bench;
  let failure: Failure | undefined;
  for (let round = 0; round < SENDING_ROUNDS; round++) {
    await link.close();
    ({ failure } = await runTrial(await link.open(), script, { waitMs }));
    if (!failure || (await closeTrial(bench, script, waitMs)).failure) return;
  }
  const what = "fails only when requests are sent without waiting for replies";
  const cause = "it takes one read of its input for one line, but a read may hold several lines or part of one";
  throw protocolError({ what, sent: undefined, output: failure && accountOf(failure), cause }, link.log);
}

function unrepeatable(bench: Bench, lead: Lead, again: Failure | undefined, found: Found): Case {
  const first = accountOf(lead.failure);
  const later = again ? `${accountOf(again)}, at event ${again.at + 1}` : "what the rules call for";
  const { finding, ...rest } = explain({ ...lead, ...found, books: bench.examiner.books });
  const changes = { kind: "nondeterministic", symptom: "nondeterministic", signature: "nondeterministic" } as const;
  return {
    ...rest,
    finding: { ...finding, ...changes, got: `one time: ${first}; another time: ${later}`, notes: [FORGETS] },
  };
}

interface Found {
  readonly run: number;
  readonly shrunkFrom: number;
  readonly log: string;
}

/** Turns a failing run into a case: it is repeated, shrunk, and repeated again. Throws if the protocol was at fault. */
export async function investigate(
  bench: Bench,
  { script, failure, run }: Lead & { readonly run: number },
  familiar?: readonly Familiar[],
): Promise<Case> {
  const { link, examiner } = bench;
  const found = { run, shrunkFrom: failure.at + 1, log: link.log };
  const waitMs = failure.kind === "hung" ? briefWait(link) : link.timeoutMs;
  const repeated = await closeTrial(bench, script, waitMs);
  if (!repeated.failure && failure.kind !== "difference") await refuseIfItFailsOnlyWhenSentAhead(bench, script, waitMs);
  if (!repeated.failure && failure.kind === "breach") throw protocolError(failure.breach, found.log);
  const bothDiffer = failure.kind === "difference" && repeated.failure?.kind === "difference";
  if (!repeated.failure || (bothDiffer && !sameFailure(failure, repeated.failure))) {
    return unrepeatable(bench, leadOf(script, failure), repeated.failure, found);
  }

  const whole = leadOf(script, repeated.failure);
  const { lead, outOfTime } = await shrink(bench, whole, familiar);
  const { failure: confirmed, answers } = await closeTrial(bench, lead.script, link.timeoutMs);
  const facts = { run, shrunkFrom: whole.script.steps.length, log: link.log, books: examiner.books };
  if (!confirmed && lead.failure.kind === "hung") {
    return explain({
      ...leadOf(script, failure),
      ...facts,
      notes: ["It is slow on shorter sequences too, so this one is not shrunk."],
    });
  }
  if (!confirmed || !sameFailure(lead.failure, confirmed)) return unrepeatable(bench, lead, confirmed, facts);
  for (let repeat = 0; repeat < REPEATS[confirmed.kind]; repeat++) {
    const ahead = confirmed.kind === "died" ? 1 : undefined;
    const again = await runTrial(await link.open(), lead.script, { waitMs: link.timeoutMs, ahead });
    if (!sameFailure(confirmed, again.failure)) return unrepeatable(bench, lead, again.failure, facts);
  }
  const notes = outOfTime ? ["Shrinking ran out of time, so a shorter counterexample may exist."] : [];
  return explain({ script: lead.script, failure: confirmed, answers, notes, ...facts });
}

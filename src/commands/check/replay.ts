import { waiverOf } from "../../compare/blame.js";
import { upToFailure } from "../../compare/failed-run.js";
import type { Profile } from "../../compare/profile.js";
import { scriptOf } from "../../compare/script.js";
import { runTrial } from "../../compare/trial.js";
import { encodeParams } from "../../protocol/encode.js";
import type { Replayable } from "../../readers/sequences.js";
import { findRulebook } from "../../registry.js";
import { WHOLE } from "../../runner/campaign/campaign.js";
import type { Outcome } from "../../runner/check/check.js";
import { conclude, coverageOf } from "../../runner/check/conclude.js";
import { type Case, diagnose, explain } from "../../runner/check/explain.js";
import { startToSend, termsOf } from "../../runner/check/terms.js";
import { countRun, emptyTally } from "../../runner/tally.js";
import { requireRulebook } from "../../transports/hello.js";
import type { Link } from "../../transports/link.js";
import { protocolError } from "../../transports/protocol-error.js";
import { judgeablePart } from "./judgeable.js";

/** A sequence up to this long goes one request at a time, and its answers are kept for the invariants and the page. */
const SHORT = 2000;
const REQUESTS_AHEAD = 256;

/** Tests an engine on saved sequences as they stand: nothing is added and nothing is shrunk. */
export async function runReplay(
  link: Link,
  { apart, together }: Replayable,
  keepGoing: boolean,
  profile: Profile | undefined,
): Promise<Outcome> {
  const hello = await link.hello();
  const terms = termsOf(apart[0].start, hello);
  const sequences = together && terms.features.includes("symbols") ? [together] : apart;
  const books = terms.features.includes("book") || terms.features.includes("depth");
  const tally = emptyTally();
  const cases: Case[] = [];
  const cuts: string[] = [];
  let doubt: string | null = null;
  for (const sequence of sequences) {
    if (cases.length > 0 && !keepGoing) break;
    requireRulebook(hello, findRulebook(sequence.start.rulebook));
    const sent = startToSend(sequence.start);
    const start = { ...sent, params: { ...profile?.params, ...sequence.start.params } };
    const { steps, unsettled, undeclared } = judgeablePart({ ...sequence, start }, hello);
    const script = scriptOf({ start, events: steps.map(({ event }) => event) }, books, sent);
    const short = steps.length <= SHORT;
    const options = { waitMs: link.timeoutMs, ahead: short ? 1 : REQUESTS_AHEAD, keepAnswers: short };
    const { failure, statesComplete, answers } = await runTrial(await link.open(), script, options);
    if (failure || sequence === sequences.at(-1)) await link.requireSilence();
    if (failure?.kind === "breach") throw protocolError(failure.breach, link.log);
    countRun(tally, failure ? steps.slice(0, failure.at + 1) : steps, statesComplete);
    if (failure && unsettled && failure.at >= unsettled.at) {
      cuts.push(`${unsettled.why}, and the engine parts from the reference at event ${failure.at + 1}`);
      doubt ??= "the engine differs where the sources allow more than one answer";
    } else if (failure) {
      const played = { ...script, steps: short ? [...script.steps] : steps };
      const diagnosis = diagnose(upToFailure(played, failure, short ? answers : undefined));
      const waived = diagnosis.blame && waiverOf(diagnosis.blame, profile?.waive ?? []);
      if (waived) cuts.push(`at event ${failure.at + 1} the engine departs from ${waived}, which is waived`);
      else cases.push(explain({ ...diagnosis, run: null, shrunkFrom: failure.at + 1, log: link.log }));
      if (waived && failure.at + 1 < steps.length) doubt ??= "the events after a waived clause were not judged";
    } else if (undeclared) {
      cuts.push(undeclared);
      doubt ??= "the file asks for more than the engine declares";
    }
  }
  const coverage = coverageOf(hello, terms, undefined, tally);
  const facts = {
    ...coverage,
    seed: null,
    runs: null,
    shard: WHOLE,
    keepGoing,
    findings: cases.map(({ finding }) => finding),
    matches: null,
    profile: encodeParams(profile?.params ?? {}),
    waived: profile?.waive,
    known: [],
    notes: [...cuts.map((why) => `Judging stopped early: ${why}.`), ...coverage.notes],
  };
  return { verdict: conclude(facts, doubt), cases };
}

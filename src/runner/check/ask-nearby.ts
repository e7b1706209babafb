import { Random } from "../../../properties/arbitraries/random.js";
import { Grid } from "../../../properties/arbitraries/scope/grid.js";
import { settingsOf, venueOf } from "../../../properties/arbitraries/scope/scope.js";
import type { Sequence } from "../../../spec/model/events.js";
import { LONGEST_STUDIED } from "../../compare/blame.js";
import { sequenceNear, sequencesNear } from "../../compare/experiments/nearby.js";
import type { Evidence, Exchange } from "../../compare/experiments/replay.js";
import { evidenceOf, type FailedRun, upToFailure } from "../../compare/failed-run.js";
import type { Checker } from "./checker.js";

/** How many sequences are tried at one edit from the counterexample, and then further off. */
const MOST_NEAR = 90;
const MOST_FURTHER = 200;
const MOST_EVENTS = 3000;
/** Further than this, a failure might well be another. */
const MOST_EDITS = 4;
/** Each costs a restart or a timeout. */
const MOST_STOPS = 2;

export type Nearby = Pick<Evidence, "passing" | "failing">;

const keyOf = ({ start, events }: Sequence): string => JSON.stringify([start, events]);

/** Puts sequences near a counterexample to the engine, and then sequences near those that fail too. */
export async function askNearby(checker: Checker, failed: FailedRun): Promise<Nearby> {
  if (failed.failure.kind !== "difference" || failed.script.events.length > LONGEST_STUDIED) return {};
  const { examiner, link } = checker;
  const { scope } = examiner;
  const grid = new Grid(settingsOf(scope, failed.script.start), scope.limits, venueOf(scope.rulebook));
  const [passing, failing]: [Exchange[], Exchange[]] = [[], []];
  const tried = new Set([keyOf(failed.script)]);
  const origins: { sequence: Sequence; edits: number }[] = [{ sequence: failed.script, edits: 0 }];
  let [events, stops] = [0, 0];
  const isSpent = (): boolean => events > MOST_EVENTS || stops === MOST_STOPS;

  async function ask(sequence: Sequence | undefined, edits: number): Promise<void> {
    if (!sequence?.events.length || tried.size === tried.add(keyOf(sequence)).size) return;
    events += sequence.events.length;
    const script = examiner.admit(sequence);
    if (!script) return;
    const { failure, answers } = await checker.trial(script, { keepAnswers: true, waitMs: link.briefWaitMs });
    const evidence = failure && evidenceOf(upToFailure(script, failure, answers));
    if (!failure) passing.push({ ...sequence, answers });
    else if (!evidence) stops++;
    else {
      failing.push(evidence);
      if (edits < MOST_EDITS) origins.push({ sequence: evidence, edits });
    }
  }

  for (const sequence of sequencesNear(failed.script, grid)) {
    if (isSpent() || tried.size > MOST_NEAR) break;
    await ask(sequence, 1);
  }
  const random = new Random(0);
  for (let count = 0; count < MOST_FURTHER && !isSpent(); count++) {
    const { sequence, edits } = random.pick(origins);
    await ask(sequenceNear(sequence, grid, random), edits + 1);
  }
  return { passing, failing };
}

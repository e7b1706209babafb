import { otherValues } from "../../compare/experiments/other-values.js";
import { type Exchange, replay } from "../../compare/experiments/replay.js";
import { evidenceOf } from "../../compare/failed-run.js";
import { findRulebook, RULEBOOKS } from "../../registry.js";
import type { Link } from "../../transports/link.js";
import { emptyTally } from "../tally.js";
import { Checker } from "./checker.js";
import { playRuns } from "./play-runs.js";
import type { Neighbour, Terms } from "./terms.js";
import { UsualRuns } from "./usual-runs.js";

/** More than this is for `fit`. */
const MOST_CHANGES = 2;
const MOST_RUNS_TRIED = 6;
/** However short or long the user's check, a neighbour is named after this many runs. */
const RUNS = 1000;

/** Other versions of the venue, then each other setting of one parameter, then its sister venues. */
function neighboursOf(terms: Terms, { rulebook, params }: Neighbour, { start }: Exchange): Neighbour[] {
  const current = findRulebook(rulebook);
  const changed = otherValues(current, start.params)
    .filter(({ name, isUsual }) => isUsual && !(name in params))
    .map((value) => ({ rulebook, params: { ...params, ...value.params } }));
  if (rulebook !== terms.start.rulebook) return changed;
  const related = RULEBOOKS.filter(
    ({ family, id, defaults }) =>
      family === current.family && id !== rulebook && Object.keys(params).every((name) => name in defaults),
  );
  const as = (sameVenue: boolean): Neighbour[] =>
    related.filter(({ name }) => (name === current.name) === sameVenue).map(({ id }) => ({ rulebook: id, params }));
  return [...as(true), ...changed, ...as(false)];
}

export interface Match extends Neighbour {
  readonly events: number;
}

/** Looks for a reference with which the engine holds. The engine gets the same `start` throughout. */
export function findNeighbour(
  link: Link,
  terms: Terms,
  counterexample: Exchange,
  seed: number,
): Promise<Match | undefined> {
  let runsTried = 0;
  const explore = async (from: Neighbour, failures: readonly Exchange[]): Promise<Match | undefined> => {
    for (const neighbour of neighboursOf(terms, from, failures.at(-1) as Exchange)) {
      if (runsTried >= MOST_RUNS_TRIED || !failures.every((each) => replay(each, neighbour).agrees)) continue;
      runsTried++;
      const checker = new Checker(link, { ...terms, neighbour });
      const tally = emptyTally();
      const queue = new UsualRuns(checker.examiner.scope, RUNS);
      let [held, next]: [boolean, Exchange | undefined] = [true, undefined];
      await playRuns(checker, seed, queue, tally, async ({ script }, drained) => {
        await drained;
        const failed = await checker.failureIn(script);
        [held, next] = [false, failed && evidenceOf(failed)];
        return false;
      });
      if (held) return { ...neighbour, events: tally.events };
      const match = next && failures.length < MOST_CHANGES && (await explore(neighbour, [...failures, next]));
      if (match) return match;
    }
    return undefined;
  };
  return explore({ rulebook: terms.start.rulebook, params: {} }, [counterexample]);
}

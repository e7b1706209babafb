import { Project } from "./project.js";
import { digestOf, repliesTo } from "./replies.js";
import { memoised } from "./sources.js";
import { seconds, within } from "./watchdog.js";

/** Processor seconds to search one suite for a mutant's killer. A limit can only lower a score. */
const LIMIT = Number(process.env.MUTANT_SECONDS ?? Number.POSITIVE_INFINITY);

/** The first of each test, then the second of each, so that no kind of test waits for another's hundreds of runs. */
function inTurns(cases) {
  const counts = new Map();
  const turns = cases.map((each) => {
    counts.set(each.test, (counts.get(each.test) ?? 0) + 1);
    return { each, turn: counts.get(each.test) };
  });
  return turns.sort((a, b) => a.turn - b.turn || a.each.cost.seconds - b.each.cost.seconds).map(({ each }) => each);
}

/** One mutant, and the cases tried on it. */
export class Attempt {
  tried = new Set();
  /** The shortest sequence on which it was seen to reply otherwise. */
  changed;

  constructor(mutant, sound) {
    this.project = new Project({ mutant, shared: sound });
    this.changes = memoised((sequence) => digestOf(repliesTo(sequence, this.project)) !== sequence.digest);
  }

  /** The first case to fail, and its error. */
  async killer(cases, likeliest) {
    for await (const each of this.#inOrder(cases, likeliest)) {
      if (this.tried.has(each)) continue;
      this.tried.add(each);
      try {
        await within(each.cost, () => this.project.play(each));
      } catch (error) {
        return { ...each, error };
      }
    }
    return undefined;
  }

  async *#inOrder(cases, likeliest) {
    yield* likeliest;
    const queue = inTurns(cases);
    let end = seconds() + 0.7 * LIMIT;
    for (const each of queue) {
      if (seconds() > end) break;
      const changed = await within(each.cost, () => each.sequences.find(this.changes));
      if (!changed) continue;
      if (!(this.changed?.events.length <= changed.events.length)) this.changed = changed;
      yield each;
    }
    end = seconds() + 0.3 * LIMIT;
    const isUnforeseen = ({ sequences }) => sequences.length === 0;
    for (const each of [...queue.filter(isUnforeseen), ...queue]) {
      if (seconds() > end) break;
      yield each;
    }
  }
}

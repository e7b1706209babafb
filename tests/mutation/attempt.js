import { relative } from "node:path";
import { killsBy } from "./memory.js";
import { imports } from "./modules.js";
import { Project } from "./project.js";
import { digestsOf, repliesTo } from "./replies.js";
import { memoised } from "./sources.js";
import { readsClauses } from "./suites.js";
import { seconds, within } from "./watchdog.js";

/** Processor seconds to search one suite for a mutant's killer. A limit can only lower a score. */
const LIMIT = Number(process.env.MUTANT_SECONDS ?? Number.POSITIVE_INFINITY);

/**
 * The first of each test, then the second of each, so that no kind of test waits for another's hundreds of runs. Those
 * that have caught other mutants come first, and a costly one waits a few turns.
 */
function inTurns(cases) {
  const counts = new Map();
  const turns = cases
    .toSorted((one, other) => killsBy(other.name) - killsBy(one.name))
    .map((each) => {
      counts.set(each.test, (counts.get(each.test) ?? 0) + 1);
      return { each, turn: counts.get(each.test) + Math.min(each.cost.seconds * 40, 4) + each.cost.seconds };
    });
  return turns.sort((one, other) => one.turn - other.turn).map(({ each }) => each);
}

/** The cheapest first, with a head start for those that import the mutated file or have caught other mutants. */
function directFirst(cases, path) {
  const isDirect = memoised((file) => imports(file, path));
  const wait = ({ name, test, cost }) => (cost.seconds * (isDirect(test.file) ? 1 : 20)) / (1 + killsBy(name) / 20);
  return cases.toSorted((one, other) => wait(one) - wait(other));
}

function* until(end, cases) {
  for (const each of cases) {
    if (seconds() > end) return;
    yield each;
  }
}

/** One mutant, and the cases tried on it. */
export class Attempt {
  tried = new Set();
  /** The shortest sequence on which it was seen to reply otherwise. */
  changed;

  constructor(mutant, sound) {
    this.path = mutant.path;
    this.isOfTheRules = /^(spec|src.engine)\b/.test(relative(".", mutant.path));
    this.project = new Project({ mutant, shared: sound });
    this.digestsOf = memoised((sequence) => digestsOf(repliesTo(sequence, this.project)));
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
    if (this.isOfTheRules) yield* this.#changedFirst(inTurns(cases));
    else yield* until(seconds() + LIMIT, directFirst(cases, this.path));
  }

  async *#changedFirst(queue) {
    const end = seconds() + 0.6 * LIMIT;
    for (const each of queue) {
      if (seconds() > end) break;
      const parts = readsClauses(each.test) ? ["reports", "clauses"] : ["reports"];
      const isChanged = (sequence) => parts.some((part) => this.digestsOf(sequence)[part] !== sequence.digests[part]);
      const changed = await within(each.cost, () => each.sequences.find(isChanged));
      if (!changed) continue;
      if (!(this.changed?.events.length <= changed.events.length)) this.changed = changed;
      yield each;
    }
    yield* until(seconds() + 0.4 * LIMIT, [...queue.filter(({ run }) => run === undefined), ...queue]);
  }
}

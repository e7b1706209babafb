import { childrenOf, runTest } from "./collector.js";
import { StartsProcess } from "./modules.js";
import { Project } from "./project.js";
import { digestOf, digestsOf, repliesTo } from "./replies.js";
import { seconds, spent } from "./watchdog.js";

const MOST_MUTANTS = 65_536;

function probesInto(reached) {
  const reach = (id) => {
    reached[id] = 1;
  };
  const reachIfOther = (id, value, mutated) => {
    try {
      if (reached[id] === 0 && (value instanceof Object || !Object.is(value, mutated()))) reach(id);
    } catch {
      reach(id);
    }
    return value;
  };
  const reachOnCall =
    (id, original) =>
    (...values) => {
      reach(id);
      return original(...values);
    };
  return { reach, reachIfOther, reachOnCall };
}

/** Runs every test once, with no mutant, and notes of each case what it costs, reaches and sends to the engine. */
export class Survey {
  cases = [];
  #reached = new Uint8Array(MOST_MUTANTS);
  #project;
  #sequences = new Map();
  #opened = [];

  /** Given a family, it leaves out the rows of a table that belong to another. */
  static async of(files, sound, family) {
    const survey = new Survey();
    const onLoading = new Map();
    for (const file of files) {
      // Afresh for each file, since code behind a cache is reached only once.
      survey.#project = new Project({ probes: probesInto(survey.#reached) });
      survey.#record();
      const group = survey.#project.testFile(file);
      childrenOf(group);
      onLoading.set(file, survey.#takeReached());
      await survey.#visit(group, { file, name: file, place: [] }, family, 0);
    }
    for (const sequence of survey.#sequences.values()) sequence.digests = digestsOf(repliesTo(sequence, sound));
    return { cases: survey.cases, onLoading };
  }

  #record() {
    const [module, opened] = [this.#project.load("src/engine/engine.ts"), this.#opened];
    module.Engine = class extends module.Engine {
      #events = [];

      constructor(rulebook, params, ...rest) {
        super(rulebook, params, ...rest);
        const start = { type: "start", rulebook: rulebook.id, params };
        opened.push({ start, events: this.#events, family: rulebook.family });
      }

      apply(event, ...rest) {
        this.#events.push(event);
        return super.apply(event, ...rest);
      }
    };
  }

  async #visit(group, { file, name, place }, family, setUp) {
    const begun = seconds();
    const children = childrenOf(group);
    const cost = setUp + seconds() - begun;
    for (const [at, child] of children.entries()) {
      if (family && child.family && child.family !== family) continue;
      const test = { file, name: `${name}: ${child.name}`, place: [...place, at] };
      await (child.isGroup ? this.#visit(child, test, family, cost) : this.#play(test, child, cost));
    }
  }

  async #play(test, found, setUp) {
    let [begun, hasRuns] = [spent(), false];
    const end = (run) => {
      const cost = { turns: spent().turns - begun.turns, seconds: setUp + seconds() - begun.seconds };
      this.#add(test, run, cost);
      begun = spent();
    };
    this.#project.runs = function* (last, first = 0) {
      hasRuns = true;
      for (let run = first; run < last; run++) {
        yield run;
        end(run);
      }
    };
    try {
      await runTest(found);
    } catch (error) {
      if (error instanceof StartsProcess) return;
      throw new Error(`${test.name}: ${error.stack}`);
    }
    if (!hasRuns) end(undefined);
  }

  #add(test, run, cost) {
    const opened = this.#opened.splice(0).filter(({ events }) => events.length > 0);
    // The later sequences of a run are made from its first.
    const sequences = opened.slice(0, run === undefined ? 30 : 1).map(({ start, events }) => {
      const key = digestOf([start, events]);
      if (!this.#sequences.has(key)) this.#sequences.set(key, JSON.parse(JSON.stringify({ start, events })));
      return this.#sequences.get(key);
    });
    const families = [...new Set(opened.map(({ family }) => family))];
    const name = run === undefined ? test.name : `${test.name}, run ${run}`;
    this.cases.push({ name, test, run, cost, sequences, families, reached: this.#takeReached() });
  }

  #takeReached() {
    const reached = this.#reached.slice(0, Buffer.from(this.#reached.buffer).lastIndexOf(1) + 1);
    this.#reached.fill(0);
    return reached;
  }
}

import { readFileSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { deserialize, serialize } from "node:v8";
import { declareFactoryPlugin, PluginKind } from "@stryker-mutator/api/plugin";
import { DryRunStatus, MutantRunStatus, TestStatus } from "@stryker-mutator/api/test-runner";
import { Attempt } from "./attempt.js";
import { keyOf, lastKillerOf, remember } from "./memory.js";
import { Project } from "./project.js";
import { digestOf, firstChange } from "./replies.js";
import { EXAMPLES, PROPERTIES, VERDICTS } from "./suites.js";
import { Survey } from "./survey.js";
import { OutOfTime, seconds, within } from "./watchdog.js";

// A Stryker test runner that stays in one process. The vitest runner starts a worker and loads the whole project for each
// mutant, which costs more than most mutants take to kill.

/** In the sandbox, where the other workers find it. */
const SURVEY = "survey.bin";

const familyOf = (path) => /spec[\\/]venues[\\/]([\w-]+)[\\/]/.exec(path)?.[1];

/** "30:1" is one mutant in 30, under seed 1. Stryker leaves the others out of its score, as it does any error. */
const [ONE_IN = 1, SEED] = process.env.MUTANT_SAMPLE?.split(":") ?? [];
const isSampled = (mutant) => Buffer.from(digestOf([SEED, keyOf(mutant)]), "base64").readUInt32BE() % ONE_IN === 0;

class Runner {
  sound = new Project();
  /** Mutants come in the order of their lines, and neighbours are often caught alike. */
  recent = [];

  /** A mutant's run stops at its first failure, and no suite is begun until the one before has passed. */
  constructor(suites) {
    this.suites = suites;
  }

  capabilities() {
    return { reloadEnvironment: true };
  }

  async dryRun({ files = [] }) {
    const families = new Set(files.map(familyOf));
    try {
      this.survey = await Survey.of(this.suites.flat(), this.sound, families.size === 1 ? [...families][0] : undefined);
    } catch (error) {
      return { status: DryRunStatus.Error, errorMessage: error.stack };
    }
    writeFileSync(SURVEY, serialize(this.survey));
    const tests = this.suites.flat().map((name) => ({ id: name, name, status: TestStatus.Success, timeSpentMs: 1 }));
    return { status: DryRunStatus.Complete, tests };
  }

  async mutantRun({ activeMutant, sandboxFileName }) {
    this.survey ??= deserialize(readFileSync(SURVEY));
    const [mutant, begun] = [{ ...activeMutant, path: resolve(sandboxFileName) }, seconds()];
    if (!isSampled(mutant)) return { status: MutantRunStatus.Error, errorMessage: "not in the sample" };
    let { attempt, killer } = await this.#try(mutant);
    // What a mutant leaves in the modules that all share must not be held against the next.
    if (killer && !(await this.#passes(killer))) {
      this.sound = new Project();
      if (!(await this.#passes(killer)))
        return { status: MutantRunStatus.Error, errorMessage: `${killer.name} fails alone` };
      ({ attempt, killer } = await this.#try(mutant));
      this.sound = new Project();
    }
    const { changed, project, tried } = attempt;
    const isMissed = changed && !this.suites[0].includes(killer?.test.file);
    const change = isMissed
      ? await within({ turns: 1e5, seconds: 0 }, () => firstChange(changed, this.sound, project))
      : undefined;
    remember(mutant, { killer: killer?.name, tried: tried.size, seconds: seconds() - begun, change });
    if (!killer) return { status: MutantRunStatus.Survived, nrOfTests: tried.size };
    if (killer.error instanceof OutOfTime) return { status: MutantRunStatus.Timeout, reason: killer.name };
    const failureMessage = `${killer.name}: ${killer.error?.message}`.slice(0, 300);
    return { status: MutantRunStatus.Killed, failureMessage, killedBy: [killer.test.file], nrOfTests: tried.size };
  }

  async #try(mutant) {
    const attempt = new Attempt(mutant, this.sound);
    const reaching = this.#casesReaching(mutant);
    // What the properties missed last time, they are then taken to miss again.
    const last = process.env.MUTANT_QUICK ? reaching.filter(({ name }) => name === lastKillerOf(mutant)) : [];
    const again = await attempt.killer([], last);
    if (again) return { attempt, killer: again };
    for (const files of this.suites) {
      const cases = reaching.filter(({ test }) => files.includes(test.file));
      const named = (name) => cases.find((each) => each.name === name) ?? [];
      const likeliest = [lastKillerOf(mutant), ...this.recent].flatMap(named).slice(0, 3);
      const killer = await attempt.killer(cases, likeliest);
      if (!killer) continue;
      if (killer.cost.seconds < 0.1) this.recent = [...new Set([killer.name, ...this.recent])].slice(0, 12);
      return { attempt, killer };
    }
    return { attempt };
  }

  /** What is done on loading may matter to any case of that file, though a venue's only to those of that venue. */
  #casesReaching({ id, path }) {
    const { cases, onLoading } = this.survey;
    const family = familyOf(path);
    const mayMatter = ({ families }) => !family || families.length === 0 || families.includes(family);
    return cases.filter((each) => each.reached[id] || (onLoading.get(each.test.file)[id] && mayMatter(each)));
  }

  #passes(each) {
    return within(each.cost, () => this.sound.play(each)).then(
      () => true,
      () => false,
    );
  }
}

const runner = (name, ...suites) => declareFactoryPlugin(PluginKind.TestRunner, name, () => new Runner(suites));

export const strykerPlugins = [
  runner("all-tests", PROPERTIES, EXAMPLES),
  runner("properties", PROPERTIES),
  runner("verdicts", VERDICTS),
];

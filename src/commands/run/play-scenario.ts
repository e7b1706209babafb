import type { Report } from "../../../spec/model/reports.js";
import { Engine } from "../../engine/engine.js";
import { atLine } from "../../readers/input.js";
import { type Scenario, ScenarioParser, stepsUnder } from "../../readers/scenarios/scenario.js";
import { findRulebook } from "../../registry.js";
import { Expectations, type Failure } from "./expectations.js";

export interface PlayedScenario {
  readonly scenario: Scenario;
  readonly failures: readonly Failure[];
  /** The ids of the clauses that fired, under any of its rulebooks. */
  readonly clauses: ReadonlySet<string>;
}

/** Plays a scenario under each of its rulebooks. Bad input throws an InputError that names `fileName` and the line. */
export function playScenario(text: string, fileName = "scenario"): PlayedScenario {
  const parser = new ScenarioParser();
  const failures: Failure[] = [];
  const clauses = new Set<string>();
  let line: number | undefined;
  try {
    const scenario = parser.parse(text);
    for (const rulebook of scenario.rulebooks) {
      const expectations = new Expectations(scenario.params.quantityStep);
      const engine = new Engine(findRulebook(rulebook), scenario.params, {
        report: (report: Report) => expectations.report(report),
        clause(id: string) {
          clauses.add(id);
          expectations.clause(id);
        },
      });
      for (const step of stepsUnder(scenario, rulebook)) {
        line = step.line;
        if ("event" in step) engine.apply(step.event);
        else {
          for (const { holds, ...outcome } of expectations.judge(step.expectation, engine)) {
            if (!holds) failures.push({ line, rulebook, ...outcome });
          }
        }
      }
    }
    return { scenario, failures, clauses };
  } catch (error) {
    throw atLine(fileName, line ?? parser.line, error);
  }
}

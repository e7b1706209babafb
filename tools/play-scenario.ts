import { atLine } from "../src/readers/input.js";
import { type Listener, Playback } from "../src/readers/playback.js";
import type { Outcome } from "../src/readers/scenarios/expectations.js";
import { type Scenario, ScenarioParser, stepsUnder } from "../src/readers/scenarios/scenario.js";

export interface PlayedScenario {
  readonly scenario: Scenario;
  readonly failures: readonly (Omit<Outcome, "holds"> & { readonly line: number; readonly rulebook: string })[];
  /** The ids of the clauses that fired, under any of its rulebooks. */
  readonly clauses: ReadonlySet<string>;
}

function parsed(text: string, fileName: string): Scenario {
  const parser = new ScenarioParser();
  try {
    return parser.parse(text);
  } catch (error) {
    throw atLine(fileName, parser.line, error);
  }
}

/** Plays a scenario's text as `run` plays its file, for the manual and the tests. */
export function playScenario(text: string, fileName = "scenario"): PlayedScenario {
  const scenario = parsed(text, fileName);
  const failures: PlayedScenario["failures"][number][] = [];
  const clauses = new Set<string>();
  const listener: Listener = {
    clause: (id) => clauses.add(id),
    outcome({ player }, { holds, ...outcome }, line) {
      if (!holds) failures.push({ line, rulebook: player.start.rulebook, ...outcome });
    },
  };
  const playback = new Playback(fileName, [listener]);
  for (const rulebook of scenario.rulebooks) {
    const start = { type: "start", rulebook, params: scenario.params } as const;
    playback.play({ kind: "start", line: 1, start, scenarioTitle: scenario.title });
    for (const step of stepsUnder(scenario, rulebook))
      playback.play("event" in step ? { kind: "event", ...step } : { kind: "expectation", ...step });
  }
  return { scenario, failures, clauses };
}

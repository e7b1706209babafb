import {
  type AnyMachineSnapshot,
  type AnyTransitionDefinition,
  initialTransition,
  type StateValue,
  transition,
} from "xstate";
import type { Action, Lifecycle } from "../../spec/common/chart.js";
import type { Rule } from "../../spec/common/citing.prose.js";
import type { Slice } from "../../spec/common/order.js";
import type { Venue } from "../../spec/common/venue.js";
import { type Perform, performerOf } from "./actions.js";

// xstate takes some 20 µs for a transition. A chart has no context, so each of its answers is worked out once and kept
// in a tree, which then asks only the facts that the chart itself would.

export interface Outcome {
  readonly ask: null;
  readonly next: ChartState;
  readonly actions: readonly { readonly name: string; readonly perform: Perform; readonly rule: Rule | undefined }[];
  /** The keys of the transitions taken. */
  readonly taken: readonly string[];
}

interface Question {
  readonly ask: (slice: Slice, venue: Venue) => boolean;
  readonly follow: (answer: boolean) => Decision;
  yes?: Decision;
  no?: Decision;
}

type Decision = Outcome | Question;

/** Names a transition by its state, its event and its place among that event's alternatives. */
export const transitionKey = (definition: AnyTransitionDefinition): string => {
  const { source, eventType } = definition;
  return `${source.path.join(".")} ${eventType} ${source.transitions.get(eventType)?.indexOf(definition)}`;
};

function leafPaths(value: StateValue): string[] {
  if (typeof value === "string") return [value];
  return Object.entries(value).flatMap(([name, inner]) =>
    leafPaths(inner as StateValue).map((path) => `${name}.${path}`),
  );
}

export class ChartState {
  /** The active leaf states, such as "live.held". */
  readonly paths: readonly string[];
  readonly isFinal: boolean;
  private readonly decisions = new Map<string, Decision>();

  constructor(
    readonly snapshot: AnyMachineSnapshot,
    private readonly table: ChartTable,
  ) {
    this.paths = leafPaths(snapshot.value);
    this.isFinal = snapshot.status === "done";
  }

  outcome(event: string, slice: Slice, venue: Venue): Outcome {
    let decision = this.decisions.get(event);
    if (!decision) {
      decision = this.decide(event, new Map());
      this.decisions.set(event, decision);
    }
    while (decision.ask) {
      const question: Question = decision;
      if (question.ask(slice, venue)) decision = question.yes ??= question.follow(true);
      else decision = question.no ??= question.follow(false);
    }
    return decision;
  }

  /** Asks xstate. If it needs a fact that is not known yet, that fact is the next question. */
  private decide(type: string, known: ReadonlyMap<string, boolean>): Decision {
    const { lifecycle } = this.table;
    let unknown: string | undefined;
    const holds = (fact: string): boolean => {
      if (!known.has(fact)) unknown ??= fact;
      return known.get(fact) as boolean;
    };
    const definitions = lifecycle.chart.getTransitionData(this.snapshot, { type, holds });
    const fact = unknown;
    if (fact !== undefined) {
      const follow = (answer: boolean): Decision => this.decide(type, new Map(known).set(fact, answer));
      return { ask: lifecycle.facts[fact] as Question["ask"], follow, yes: undefined, no: undefined };
    }
    const [next, named] = transition(lifecycle.chart, this.snapshot, { type, holds });
    const actions = (named as unknown as Action[]).map(({ type: name, params: rule }) => ({
      name,
      perform: performerOf(name, lifecycle.effects),
      rule,
    }));
    return { ask: null, next: this.table.stateOf(next), actions, taken: definitions.map(transitionKey) };
  }
}

class ChartTable {
  readonly initial: ChartState;
  private readonly states = new Map<string, ChartState>();

  constructor(readonly lifecycle: Lifecycle) {
    this.initial = this.stateOf(initialTransition(lifecycle.chart)[0]);
  }

  stateOf(snapshot: AnyMachineSnapshot): ChartState {
    const key = JSON.stringify(snapshot.value);
    const state = this.states.get(key) ?? new ChartState(snapshot, this);
    this.states.set(key, state);
    return state;
  }
}

const tables = new WeakMap<Lifecycle, ChartTable>();

export function initialStateOf(lifecycle: Lifecycle): ChartState {
  const table = tables.get(lifecycle) ?? new ChartTable(lifecycle);
  tables.set(lifecycle, table);
  return table.initial;
}

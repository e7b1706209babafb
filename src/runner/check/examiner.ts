import { inScope, planOfRun, play, type Scope } from "../../../properties/arbitraries/index.js";
import type { Subject } from "../../../properties/subject.js";
import type { Sequence, StartEvent } from "../../../spec/model/events.js";
import { type Expected, openWithBooks, type Script } from "../../compare/script.js";
import { openReference } from "../../engine/reference.js";
import { findRulebook } from "../../registry.js";
import { sweep } from "../sweep.js";
import { pickParams, startAsNeighbour, startToSend, type Terms } from "./terms.js";

export type PlayedScript = Script<readonly Expected[]>;

/** Sets an engine only such sequences as its terms allow. */
export class Examiner {
  readonly scope: Scope;
  readonly books: boolean;
  private readonly open: (start: StartEvent) => Subject;

  constructor(private readonly terms: Terms) {
    const { neighbour, features, limits } = terms;
    const start = neighbour ? startAsNeighbour(terms.start, neighbour) : startToSend(terms.start);
    this.scope = {
      rulebook: findRulebook(start.rulebook),
      params: start.params,
      features: new Set(features),
      limits,
      varyParams: terms.varyParams.filter((name) => !(name in start.params)),
      settledOnly: true,
    };
    this.books = features.includes("book");
    this.open = this.books ? openWithBooks : openReference;
  }

  scriptOfRun(seed: number, run: number): PlayedScript {
    const plan = planOfRun(this.scope, seed, run);
    const first = plan.style % 2 === 0 ? "buy" : "sell";
    const { sequence, steps } = play(plan, this.scope, this.open, (stage) => sweep(stage, first, !this.books));
    return { ...sequence, sent: this.sentWith(sequence.start), steps };
  }

  /** Undefined for a sequence that could not have been generated. */
  admit(sequence: Sequence): PlayedScript | undefined {
    const steps: Expected[] = [];
    const recording = (start: StartEvent): Subject => {
      const subject = this.open(start);
      const apply = subject.apply.bind(subject);
      return Object.assign(subject, {
        apply: (event: Expected["event"]) => steps[steps.push(apply(event)) - 1] as Expected,
      });
    };
    if (!inScope(sequence, this.scope, recording)) return undefined;
    return { start: sequence.start, events: sequence.events, sent: this.sentWith(sequence.start), steps };
  }

  private sentWith(start: StartEvent): StartEvent {
    const varied = pickParams(start.params, (name) => !(name in this.scope.params));
    return startToSend({ ...this.terms.start, params: { ...this.terms.start.params, ...varied } });
  }
}

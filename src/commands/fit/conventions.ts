import type { Sequence, StartEvent } from "../../../spec/model/events.js";
import type { Params } from "../../../spec/model/settings.js";
import { type OtherValue, otherValues } from "../../compare/experiments/other-values.js";
import { type Evidence, type Exchange, replay } from "../../compare/experiments/replay.js";
import { findRulebook, type Rulebook } from "../../registry.js";

/** One short counterexample seldom turns on more conventions than this. */
const MOST_CHANGES = 3;
const MOST_EVENTS_REPLAYED = 40_000;

type Settings = Readonly<Record<string, unknown>>;

/** Every way to change `count` different parameters. */
function* changesOf(values: readonly OtherValue[], count: number): Generator<Params> {
  if (count === 0) yield {};
  for (const [index, { name, params }] of count === 0 ? [] : values.entries()) {
    const later = values.slice(index + 1).filter((value) => value.name !== name);
    for (const others of changesOf(later, count - 1)) yield { ...params, ...others };
  }
}

/** The values that account for all that an engine has been seen to do. No engine is needed to choose them. */
export class Conventions {
  /** Those that differ from the defaults. */
  params: Params;
  private readonly rulebook: Rulebook;
  /** The counterexamples that `params` explain, each with the passing exchanges near it. */
  private explained: Evidence[] = [];

  /** `fixed` names the parameters that the engine is sent. `given` are taken as they are. */
  constructor(
    private readonly start: StartEvent,
    private readonly fixed: readonly string[],
    private readonly given: Params,
  ) {
    this.rulebook = findRulebook(start.rulebook);
    this.params = given;
  }

  /** Takes the fewest changes that explain a counterexample as well as the earlier ones. Says whether there were any. */
  learnFrom(evidence: Evidence): boolean {
    const fits = this.fitting(evidence);
    const clashesOf = (params: Params): Evidence[] => this.explained.filter((each) => !this.holdsUnder(params, each));
    // Where two counterexamples disagree, the plainer shows the convention and the other is an exception to it.
    const outweighs = (params: Params, other: Evidence): boolean =>
      sizeOf(evidence) < sizeOf(other) || (sizeOf(evidence) === sizeOf(other) && count(params) < count(this.params));
    let [chosen, overruling]: (Params | undefined)[] = [];
    for (const params of fits) {
      const clashes = clashesOf(params);
      if (clashes.length === 0) chosen = params;
      else if (clashes.every((other) => outweighs(params, other))) overruling ??= params;
      if (chosen) break;
    }
    const params = chosen ?? overruling;
    if (!params) return false;
    const clashes = clashesOf(params);
    this.explained = [...this.explained.filter((each) => !clashes.includes(each)), evidence];
    this.params = params;
    this.dropNeedless();
    return true;
  }

  /** The shortest counterexample that the default of this parameter does not explain. */
  evidenceFor(name: string): Exchange | undefined {
    const without = this.without(name);
    return this.explained
      .flatMap((evidence) => [evidence, ...(evidence.passing ?? [])])
      .filter((exchange) => !this.replay(without, exchange).agrees)
      .sort((one, other) => sizeOf(one) - sizeOf(other))[0];
  }

  without(name: string): Params {
    return Object.fromEntries(Object.entries(this.params).filter(([each]) => each !== name));
  }

  /** An exchange was recorded under the values of its time, which `params` replace. */
  replay(params: Params, exchange: Exchange): ReturnType<typeof replay> {
    const sent = Object.entries(exchange.start.params).filter(([name]) => this.fixed.includes(name));
    return replay({ ...exchange, start: { ...this.start, params: Object.fromEntries(sent) } }, { params });
  }

  private holdsUnder(params: Params, evidence: Evidence): boolean {
    return [evidence, ...(evidence.passing ?? [])].every((exchange) => this.replay(params, exchange).agrees);
  }

  private *fitting(evidence: Evidence): Generator<Params> {
    const defaults: Settings = this.rulebook.defaults;
    const values = otherValues(this.rulebook, this.params).filter(
      ({ name, isConvention }) => isConvention && !this.fixed.includes(name) && !(name in this.given),
    );
    let tries = MOST_EVENTS_REPLAYED / evidence.events.length;
    for (let changes = 1; changes <= MOST_CHANGES; changes++) {
      for (const change of changesOf(values, changes)) {
        if (--tries < 0) return;
        const changed = Object.entries({ ...this.params, ...change });
        const params = Object.fromEntries(changed.filter(([name, value]) => value !== defaults[name]));
        if (this.holdsUnder(params, evidence)) yield params;
      }
    }
  }

  /** A later change may explain all that an earlier one was taken for. */
  private dropNeedless(): void {
    for (const name of Object.keys(this.params))
      if (!(name in this.given) && !this.evidenceFor(name)) this.params = this.without(name);
  }
}

const count = (params: Params): number => Object.keys(params).length;

/** Events first, and then their instructions. */
const sizeOf = ({ events }: Sequence): number =>
  events.reduce((size, event) => size + 100 + Object.values(event).filter((value) => value !== undefined).length, 0);

import { common } from "../../../spec/common/clauses.prose.js";
import type { Sequence, StartEvent } from "../../../spec/model/events.js";
import type { Params } from "../../../spec/model/settings.js";
import { type OtherValue, otherValues } from "../../compare/experiments/other-values.js";
import { type Evidence, type Exchange, type Replay, replay } from "../../compare/experiments/replay.js";
import { scriptOf } from "../../compare/script.js";
import { findRulebook, type Rulebook } from "../../registry.js";

const MOST_EVENTS_REPLAYED = 40_000;

type Settings = Readonly<Record<string, unknown>>;

/** Every way to change `count` different parameters. */
function* changesOf(values: readonly OtherValue[], count: number): Generator<OtherValue[]> {
  if (count === 0) yield [];
  for (const [index, value] of count === 0 ? [] : values.entries()) {
    const later = values.slice(index + 1).filter(({ name }) => name !== value.name);
    for (const others of changesOf(later, count - 1)) yield [value, ...others];
  }
}

/** The values that account for all that an engine has been seen to do. No engine is needed to choose them. */
export class Conventions {
  /** Those that differ from the defaults. */
  params: Params;
  private readonly rulebook: Rulebook;
  /** The counterexamples that `params` explain, each with the passing exchanges near it. */
  private explained: Evidence[] = [];
  private checksTick = true;

  /** `fixed` names the parameters that the engine is sent. `given` are taken as they are. */
  constructor(
    private readonly start: StartEvent,
    private readonly fixed: readonly string[],
    private readonly given: Params,
  ) {
    this.rulebook = findRulebook(start.rulebook);
    this.params = given;
  }

  /** Takes the fewest changes that explain a counterexample as well as the earlier ones. Says whether `params` changed. */
  learnFrom(evidence: Evidence): boolean {
    const [before, fits] = [JSON.stringify(this.params), this.fitting(evidence)];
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
    if (!params) return this.dropTickThatIsNotChecked(evidence);
    const clashes = chosen ? [] : clashesOf(params);
    this.explained = [...this.explained.filter((each) => !clashes.includes(each)), evidence];
    this.params = params;
    this.dropNeedless();
    return JSON.stringify(this.params) !== before;
  }

  /** The shortest counterexample that the default of this parameter does not explain. */
  evidenceFor(name: string): Exchange | undefined {
    const without = this.without(name);
    return this.explained
      .flatMap((evidence) => [evidence, ...(evidence.passing ?? [])])
      .sort((one, other) => sizeOf(one) - sizeOf(other))
      .find((exchange) => !this.replay(without, exchange).agrees);
  }

  without(name: string): Params {
    return Object.fromEntries(Object.entries(this.params).filter(([each]) => each !== name));
  }

  /** Whether the reference answers these events as it did under other values. */
  playsAsUnder(earlier: Params, { start, events }: Sequence): boolean {
    const [then, now] = [earlier, this.params].map((params) => {
      const { steps } = scriptOf({ start: { ...start, params: { ...params, ...start.params } }, events }, true);
      return JSON.stringify([...steps].map(({ reports, book }) => [reports, book]));
    });
    return then === now;
  }

  /** An exchange was recorded under the values of its time, which `params` replace. */
  replay(params: Params, exchange: Exchange): Replay {
    const sent = Object.entries(exchange.start.params).filter(([name]) => this.fixed.includes(name));
    return replay({ ...exchange, start: { ...this.start, params: Object.fromEntries(sent) } }, { params });
  }

  private holdsUnder(params: Params, evidence: Evidence): boolean {
    return [evidence, ...(evidence.passing ?? [])].every((exchange) => this.replay(params, exchange).agrees);
  }

  private *fitting(evidence: Evidence): Generator<Params> {
    const defaults: Settings = this.rulebook.defaults;
    const values = otherValues(this.rulebook, this.params).filter(
      ({ name, isConvention }) =>
        isConvention && !this.fixed.includes(name) && !(name in this.given) && (name !== "tick" || this.checksTick),
    );
    const paramsWith = (change: readonly OtherValue[]): Params => {
      const changed = Object.entries(Object.assign({}, this.params, ...change.map(({ params }) => params)));
      return Object.fromEntries(changed.filter(([name, value]) => value !== defaults[name]));
    };
    const outcomeOf = ({ steps, difference }: Replay): string =>
      JSON.stringify([steps.map(({ reports }) => reports), difference]);
    const unchanged = outcomeOf(this.replay(this.params, evidence));
    /** Those that have a bearing on these events, alone or with one other. */
    const telling = new Set<OtherValue>();
    const alone = new Map<OtherValue, string>();
    let tries = MOST_EVENTS_REPLAYED / evidence.events.length;
    // One short counterexample seldom turns on more than three.
    for (const count of [1, 2, 3]) {
      for (const change of changesOf(count < 3 ? values : [...telling], count)) {
        if (--tries < 0) return;
        const params = paramsWith(change);
        const replayed = this.replay(params, evidence);
        if (replayed.agrees && this.holdsUnder(params, evidence)) yield params;
        const outcome = outcomeOf(replayed);
        if (outcome !== unchanged && change.every((value) => alone.get(value) !== outcome))
          for (const value of change) telling.add(value);
        if (count === 1) alone.set(change[0] as OtherValue, outcome);
      }
    }
  }

  /** A finer tick explains much of what an engine does that checks no tick at all, until it takes a price off that too. */
  private dropTickThatIsNotChecked(evidence: Evidence): boolean {
    const isLearnt = "tick" in this.params && !("tick" in this.given);
    if (!isLearnt || this.replay(this.params, evidence).difference?.rule !== common.offTick.id) return false;
    [this.params, this.checksTick] = [this.without("tick"), false];
    this.explained = this.explained.filter((each) => this.holdsUnder(this.params, each));
    return true;
  }

  /** A later change may explain all that an earlier one was taken for. */
  private dropNeedless(): void {
    for (const name of Object.keys(this.params)) {
      const without = this.without(name);
      const isNeeded =
        name in this.given ||
        this.explained.some((each) => !this.replay(without, each).agrees) ||
        this.explained.some((each) => !this.holdsUnder(without, each));
      if (!isNeeded) this.params = without;
    }
  }
}

const count = (params: Params): number => Object.keys(params).length;

/** Events first, and then their instructions. */
const sizeOf = ({ events }: Sequence): number =>
  events.reduce((size, event) => size + 100 + Object.values(event).filter((value) => value !== undefined).length, 0);

import type { MarketEvent, StartEvent } from "../../../spec/model/events.js";
import { parsePrice } from "../../../spec/model/price.js";
import type { Params } from "../../../spec/model/settings.js";
import { findRulebook, fromRulebooks, RULEBOOKS } from "../../registry.js";
import { leavingOut } from "./engine-slips.js";
import { otherValues } from "./other-values.js";
import { type Evidence, type Exchange, type Replay, replay } from "./replay.js";
import { isCharted } from "./suspects.js";
import type { Occasion, Slip, TracedStep, Variant, VariantOptions } from "./variant.js";

/** A choice that an author might make on purpose, a number set otherwise, another version of the rules, or a slip. */
export type Kind = "convention" | "setting" | "version" | Occasion["kind"];

/** A variant of the reference that does all that the engine did. */
export interface Explanation {
  /** The same wherever this slip, or this value, explains something. */
  readonly name: string;
  readonly variant: Variant;
  readonly steps: readonly TracedStep[];
  /** How many of the passing exchanges would fail, were the change made everywhere. */
  readonly spoils: number;
  /** Those of them that were played. */
  readonly spoilt: readonly Exchange[];
  /** How many of the failing ones it explains as well. */
  readonly covers: number;
  /** It is another value, version or view of a clause, and leaves other forms of the failure unexplained. */
  readonly isByChance: boolean;
  readonly kind: Kind;
  /** It is a value or a version that an author might have chosen. */
  readonly isUsual?: boolean;
  /** The id of the clause that it changes, where that is plain. */
  readonly clause: string | undefined;
}

/** The parameters that an explanation of this name sets, if that is what it does. */
export const paramsNamed = (name: string): Params | undefined => (name.startsWith("{") ? JSON.parse(name) : undefined);

/** It is the reference without one whole clause. */
export const isLeftOut = ({ name, clause = "" }: Explanation): boolean => name === leavingOut({ id: clause });

type Change = Omit<Explanation, "steps" | "spoils" | "spoilt" | "covers" | "isByChance">;

const FEW_EVENTS = 12;

/** The ways to make each sort of slip: everywhere, for one order, or once. Those that touch `ids` come first. */
function* slipsToTry(occasions: readonly Occasion[], ids: readonly string[]): Generator<[Slip, Occasion]> {
  const isAbout = ({ order }: Occasion): boolean => order === undefined || ids.includes(order);
  const latestFirst = occasions.toReversed();
  const bySlip = new Map<string, Occasion[]>();
  for (const occasion of [...latestFirst.filter(isAbout), ...latestFirst.filter((each) => !isAbout(each))]) {
    const alike = bySlip.get(occasion.slip) ?? [];
    if (!alike.some(({ order, at }) => order === occasion.order && at === occasion.at) && alike.length < 8)
      bySlip.set(occasion.slip, [...alike, occasion]);
  }
  for (const [slip, [latest]] of bySlip) yield [{ slip }, latest as Occasion];
  for (const [slip, alike] of bySlip) {
    for (const [index, occasion] of alike.entries()) {
      const { order, at } = occasion;
      const ofOrder = alike.filter((other) => other.order === order);
      if (ofOrder.length < alike.length && alike.indexOf(ofOrder[0] as Occasion) === index)
        yield [{ slip, order }, occasion];
      if (ofOrder.length > 1) yield [{ slip, order, at }, occasion];
    }
  }
}

const otherRulesByStart = new WeakMap<StartEvent, Change[]>();

function otherRules(start: StartEvent): Change[] {
  if (!otherRulesByStart.has(start)) otherRulesByStart.set(start, listOtherRules(start));
  return otherRulesByStart.get(start) ?? [];
}

/** Each other value of one parameter, and each other version of the venue's rules. */
function listOtherRules(start: StartEvent): Change[] {
  const rulebook = findRulebook(start.rulebook);
  const values = otherValues(rulebook, start.params).map(({ params, clause, isUsual, isConvention }) => ({
    name: JSON.stringify(params),
    kind: isConvention ? ("convention" as const) : ("setting" as const),
    clause,
    isUsual,
    variant: { params },
  }));
  const versions = RULEBOOKS.filter(({ name, id }) => name === rulebook.name && id !== rulebook.id);
  return [
    ...values,
    ...versions.map(({ id }) => ({
      name: id,
      kind: "version" as const,
      clause: undefined,
      isUsual: true,
      variant: { rulebook: id },
    })),
  ];
}

const PLAIN_ORDER: MarketEvent = { type: "order", t: 0, id: "a", side: "buy", qty: 1, price: parsePrice("10") };

/**
 * For each rulebook, the slips that take a plain order for something more, such as for an IOC. They explain a lost
 * order as well as any other does, but an engine that made one would fail on the plainest sequence of all.
 */
const farFetchedSlips = fromRulebooks(() => new Map<string, Set<string>>());

function farFetchedIn(rulebook: string): Set<string> {
  const slips = farFetchedSlips().get(rulebook) ?? new Set();
  if (farFetchedSlips().has(rulebook)) return slips;
  const onDecision = ({ slip, invents }: Occasion): unknown => invents && slips.add(slip);
  replay({ start: { type: "start", rulebook, params: {} }, events: [PLAIN_ORDER], answers: [] }, {}, { onDecision });
  farFetchedSlips().set(rulebook, slips);
  return slips;
}

export interface Experiment {
  /** The reference itself. */
  readonly reference: Replay;
  readonly explanations: readonly Explanation[];
  /** The clauses that a venue notes only to mark a choice, and that were varied by name. */
  readonly varied: ReadonlySet<string>;
  /** Each decision of the reference that might have gone the other way. */
  readonly occasions: readonly Occasion[];
  /** What a variant is played with. */
  readonly options: VariantOptions;
}

export interface Limits {
  /** Picks the changes to try. */
  readonly only?: (name: string, kind: Kind) => boolean;
  /** Ends at the first that explains it. */
  readonly first?: boolean;
  /** The slips are played on no more events than this, however long the evidence. */
  readonly mostEvents?: number;
}

/** Each pair of conventions of which the first changes something. */
function* pairsOf(evidence: Evidence, reference: Replay): Generator<Change> {
  const conventions = otherRules(evidence.start).filter(({ kind }) => kind === "convention");
  const outcomeOf = ({ steps }: Replay): string => JSON.stringify(steps.map(({ reports }) => reports));
  for (const first of conventions.filter(
    ({ variant }) => outcomeOf(replay(evidence, variant)) !== outcomeOf(reference),
  )) {
    for (const second of conventions) {
      const params = { ...first.variant.params, ...second.variant.params };
      const name = JSON.stringify(params, Object.keys(params).sort());
      if (Object.keys(params).length === 2) yield { ...first, name, variant: { params } };
    }
  }
}

const SAMPLE = 24;

/** How many of them count against a change, and which. Once a few of an even sample do, the rest is estimated. */
function countOf(exchanges: readonly Exchange[], isAgainst: (exchange: Exchange) => boolean): [number, Exchange[]] {
  const every = Math.ceil(exchanges.length / SAMPLE);
  const sample = exchanges.filter((_, at) => at % every === 0);
  const found = sample.filter(isAgainst);
  if (found.length > 2) return [Math.round((found.length * exchanges.length) / sample.length), found];
  found.push(...exchanges.filter((each, at) => at % every !== 0 && isAgainst(each)));
  return [found.length, found];
}

/** Finds the other values of parameters, and the slips, with which the reference does what the engine did. */
export function experiment(evidence: Evidence, limits?: Limits): Experiment {
  const { only = () => true, first = false, mostEvents = 10_000 } = limits ?? {};
  const { start, events, passing = [], failing = [], larger = [] } = evidence;
  const farFetched = farFetchedIn(start.rulebook);
  const occasions: Occasion[] = [];
  const onDecision = (occasion: Occasion): void => {
    if (only(occasion.slip, occasion.kind) && !farFetched.has(occasion.slip)) occasions.push(occasion);
  };
  const reference = replay(evidence, {}, { onDecision, mostDecisions: Number.POSITIVE_INFINITY });
  const explanations: Explanation[] = [];
  const varied = [
    ...otherRules(start).flatMap(({ kind, clause }) => (kind === "convention" && clause) || []),
    ...occasions.flatMap(({ slip, clause }) => (clause && slip === leavingOut(clause) ? clause.id : [])),
  ];
  const options = {
    mostDecisions: reference.steps.reduce((most, step) => Math.max(most, 3 * step.decisions), 0) + 150,
  };
  const result = {
    reference,
    explanations,
    occasions,
    options,
    varied: new Set(varied.filter((id) => !isCharted(start.rulebook, id))),
  };
  if (!reference.difference) return result;

  let played = 0;
  const attempt = (change: Change, everywhere = change.variant): void => {
    if (explanations.some(({ name }) => first || name === change.name)) return;
    const { agrees, steps } = replay(evidence, change.variant, options);
    played += steps.length + 1;
    if (!agrees) return;
    const agreesOn = (each: Exchange, variant: Variant): boolean => replay(each, variant, options).agrees;
    const [spoils, spoilt] = countOf(first ? [] : passing, (each) => !agreesOn(each, everywhere));
    const isByChance = !first && !everywhere.slips && larger.some((each) => !replay(each, everywhere).agrees);
    const isLeft = (each: Exchange): boolean =>
      !agreesOn(each, everywhere) && (everywhere === change.variant || !agreesOn(each, change.variant));
    const covers = first ? 0 : failing.length - countOf(failing, isLeft)[0];
    explanations.push({ ...change, steps, spoils, spoilt, covers, isByChance });
  };
  for (const other of otherRules(start)) if (only(other.name, other.kind)) attempt(other);
  if (!limits && events.length <= FEW_EVENTS && !explanations.some(({ kind }) => kind === "convention"))
    for (const pair of pairsOf(evidence, reference)) attempt(pair);
  played = 0;
  for (const [slip, { kind, clause }] of slipsToTry(occasions, reference.difference.ids)) {
    if (played > mostEvents) break;
    attempt(
      { name: slip.slip, kind, clause: clause?.id, variant: { slips: [slip] } },
      slip.order === undefined && slip.at === undefined ? undefined : { slips: [{ slip: slip.slip }] },
    );
  }
  // A view that fits the counterexample is there by chance if another change fits that and many more failures.
  const most = Math.max(0, ...explanations.map(({ spoils, covers }) => (spoils === 0 ? covers : 0)));
  const isOutdone = (each: Explanation): boolean =>
    (!each.variant.slips || isLeftOut(each)) && 1.1 * each.covers + 1 < most;
  return {
    ...result,
    explanations: explanations.map((each) => (isOutdone(each) ? { ...each, isByChance: true } : each)),
  };
}

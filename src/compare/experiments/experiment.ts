import type { MarketEvent, Sequence, StartEvent } from "../../../spec/model/events.js";
import { parsePrice } from "../../../spec/model/price.js";
import type { Book } from "../../../spec/model/reports.js";
import type { GivenReport } from "../../protocol/given.js";
import { findRulebook, fromRulebooks, RULEBOOKS } from "../../registry.js";
import { Comparer, type Difference } from "../compare.js";
import { leavingOut } from "./slips.js";
import { otherValues } from "./other-values.js";
import {
  type Occasion,
  type Slip,
  type TracedStep,
  type Variant,
  VariantEngine,
  type VariantOptions,
} from "./variant.js";

/** What an engine was sent, and what it said to each event. */
export interface Exchange extends Sequence {
  /** The book from which the events start, unless it is empty. */
  readonly snapshot?: Book | undefined;
  readonly answers: readonly (readonly GivenReport[])[];
}

/** An exchange that ends with the event at which the engine parts from the reference. */
export interface Evidence extends Exchange {
  /** Others that are much like it, and in which the two agree. */
  readonly passing?: readonly Exchange[] | undefined;
}

export interface Replay {
  /** They end with the first that differs from the engine's answer. */
  readonly steps: readonly TracedStep[];
  readonly difference?: Difference | undefined;
  readonly agrees: boolean;
}

/** Plays the events on a variant of the reference, and compares it with what the engine said. No engine is needed. */
export function replay(exchange: Exchange, variant: Variant, options?: VariantOptions): Replay {
  const { start, snapshot, events, answers } = exchange;
  const steps: TracedStep[] = [];
  try {
    const engine = new VariantEngine(start, variant, options);
    const comparers = new Map([[events[0]?.symbol, new Comparer(start.params.quantityStep)]]);
    if (snapshot) for (const each of [engine, ...comparers.values()]) each.restore(snapshot);
    for (const [at, event] of events.entries()) {
      const step = engine.apply(event);
      steps.push(step);
      const comparer = comparers.get(event.symbol) ?? new Comparer(start.params.quantityStep);
      comparers.set(event.symbol, comparer);
      const difference = comparer.compare(event, step.reports, answers[at] ?? [], () => engine.book());
      if (difference) return { steps, difference, agrees: false };
    }
    return { steps, agrees: true };
  } catch (error) {
    // A slip may leave the engine in a state that the rules never reach. It then explains nothing.
    if (Object.keys(variant).length > 0) return { steps, agrees: false };
    throw error;
  }
}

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
  readonly kind: Kind;
  /** It is a value or a version that an author might have chosen. */
  readonly isUsual?: boolean;
  /** The id of the clause that it changes, where that is plain. */
  readonly clause: string | undefined;
}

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

const otherRulesByStart = new WeakMap<StartEvent, ReturnType<typeof listOtherRules>>();

function otherRules(start: StartEvent): ReturnType<typeof listOtherRules> {
  if (!otherRulesByStart.has(start)) otherRulesByStart.set(start, listOtherRules(start));
  return otherRulesByStart.get(start) ?? [];
}

/** Each other value of one parameter, and each other version of the venue's rules. */
function listOtherRules(start: StartEvent): Omit<Explanation, "steps" | "spoils">[] {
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
    ...versions.map(({ id }) => ({ name: id, kind: "version" as const, clause: undefined, isUsual: true, variant: { rulebook: id } })),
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
  /** The clauses that were varied by name, as a convention or by being left out. */
  readonly varied: ReadonlySet<string>;
}

export interface Limits {
  /** Picks the changes to try. */
  readonly only?: (name: string, kind: Kind) => boolean;
  /** Ends at the first that explains it. */
  readonly first?: boolean;
  /** The slips are played on no more events than this, however long the evidence. */
  readonly mostEvents?: number;
}

/** Finds the other values of parameters, and the slips, with which the reference does what the engine did. */
export function experiment(
  evidence: Evidence,
  { only = () => true, first = false, mostEvents = 10_000 }: Limits = {},
): Experiment {
  const { start, passing = [] } = evidence;
  const farFetched = farFetchedIn(start.rulebook);
  const occasions: Occasion[] = [];
  const onDecision = (occasion: Occasion): void => {
    if (only(occasion.slip, occasion.kind) && !farFetched.has(occasion.slip)) occasions.push(occasion);
  };
  const reference = replay(evidence, {}, { onDecision, mostDecisions: Number.POSITIVE_INFINITY });
  const explanations: Explanation[] = [];
  const varied = new Set([
    ...otherRules(start).flatMap(({ kind, clause }) => (kind === "convention" && clause) || []),
    ...occasions.flatMap(({ slip, clause }) => (clause && slip === leavingOut(clause) ? clause.id : [])),
  ]);
  if (!reference.difference) return { reference, explanations, varied };
  const options = {
    mostDecisions: reference.steps.reduce((most, step) => Math.max(most, 3 * step.decisions), 0) + 150,
  };
  let played = 0;
  const attempt = (change: Omit<Explanation, "steps" | "spoils">, everywhere: Variant): void => {
    if (explanations.some(({ name }) => first || name === change.name)) return;
    const { agrees, steps } = replay(evidence, change.variant, options);
    played += steps.length + 1;
    const spoilt = agrees && !first ? passing.filter((each) => !replay(each, everywhere, options).agrees) : [];
    if (agrees) explanations.push({ ...change, steps, spoils: spoilt.length });
  };
  for (const other of otherRules(start)) if (only(other.name, other.kind)) attempt(other, other.variant);
  played = 0;
  for (const [slip, { kind, clause }] of slipsToTry(occasions, reference.difference.ids)) {
    if (played > mostEvents) break;
    attempt(
      { name: slip.slip, kind, clause: clause?.id, variant: { slips: [slip] } },
      { slips: [{ slip: slip.slip }] },
    );
  }
  return { reference, explanations, varied };
}

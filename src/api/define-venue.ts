import { setupChart } from "../../spec/common/chart.js";
import { defined, type Rule, rulesOf } from "../../spec/common/citing.prose.js";
import { BASIC_CLAUSES, common, readings } from "../../spec/common/clauses.prose.js";
import type { VenueContext } from "../../spec/common/context.js";
import { cancelled, EXPIRE, ON_BOOK, WHILE_LIVE } from "../../spec/common/lifecycle.js";
import { placedAt, type Venue } from "../../spec/common/venue.js";
import type { Clause } from "../../spec/model/clause.js";
import { BASIC_FEATURES, type Feature } from "../../spec/model/features.js";
import type { Parameters } from "../../spec/model/parameters.js";
import { SHARED_PARAMETERS } from "../../spec/model/parameters.prose.js";
import type { Params, Settings } from "../../spec/model/settings.js";
import { optionalFields } from "../protocol/params-schema.js";
import { decode, fields } from "../protocol/schema-parts.js";
import type { DefinedVenue } from "../readers/venue-files.js";
import { addVenue, type Rulebook } from "../registry.js";
import { clauseNamed, requireDefinition } from "./definition-schema.js";
import { moveOf, type OwnMove } from "./own-moves.js";
import type { AnyDefinition, ParameterDefinitions, VenueDefinition } from "./venue-definition.js";

type Rules = Readonly<Record<string, Rule>>;

const DEFAULTS = { tick: "0.01", reduceKeepsPriority: true };

/** Its own, and those that the engine and the shared transitions apply. */
function clausesOf({ clauses, title, features = [] }: AnyDefinition, rules: Rules): Clause[] {
  const own = Object.entries(clauses).map(([name, { citation, mark = "spec" }]): Clause => {
    const hasSource = mark === "spec" || mark === "filing";
    return { ...clauseNamed(rules, name), citation, mark, ...(hasSource && { source: title }) };
  });
  const hides = features.includes("hidden");
  const hidden = hides ? [common.hidden] : [];
  const expiry = features.includes("gtd") ? [common.expire, common.alreadyExpired] : [];
  return [
    ...BASIC_CLAUSES.filter(({ id }) => hides || id !== common.priorityDisplay.id),
    defined(common.ioc),
    ...readings("Common order handling", common.offTick, common.market, ...hidden, ...expiry),
    ...own,
  ];
}

function chartOf(definition: AnyDefinition, clauses: Rules): Pick<Rulebook, "chart" | "facts" | "effects"> {
  const setup = setupChart(definition);
  const whileLive = definition.features?.includes("gtd") ? { ...WHILE_LIVE, EXPIRE } : WHILE_LIVE;
  if (definition.chart) return definition.chart({ ...setup, clauses, WHILE_LIVE: whileLive, ON_BOOK, cancelled });
  const states = { received: { on: { RECEIVE: { target: "onBook" } } }, onBook: ON_BOOK } as const;
  return setup.lifecycle({ initial: "received", on: whileLive, states });
}

function open(definition: AnyDefinition, rules: Rules, context: VenueContext, settings: Settings): Venue {
  const { refusal, barrier, place, onUpdate, traded } = definition;
  const named = (name: string | undefined | false): Rule | undefined => (name ? clauseNamed(rules, name) : undefined);
  const venue: Venue = {
    context,
    settings,
    ticks: { fine: settings.tick, coarse: settings.tick, coarseFrom: settings.tick },
    memory: definition.memory?.() ?? null,
    refusal: (terms) => named(refusal?.(terms, venue)),
    barrier: (order, price) => named(barrier?.(order, price, venue)),
    place: (slice) => (place ? place(slice, venue) : placedAt(slice, slice.order.limit)),
    onUpdate: (update) => onUpdate?.(update, venue),
    traded: (price) => traded?.(price, venue),
  };
  return venue;
}

function rulebooksOf(definition: AnyDefinition): Rulebook[] {
  const { name, title, instructions = {}, invariants = [], moves = [] } = definition;
  const texts = Object.entries(definition.clauses).map(([key, { title, statement }]) => [key, { title, statement }]);
  const rules: Rules = rulesOf(name, Object.fromEntries(texts));
  const idOf = (clause: string): string => clauseNamed(rules, clause).id;
  const declared = Object.entries(definition.parameters ?? {});
  const parameters: Parameters = Object.fromEntries(
    declared.map(([key, { default: _, clause, ...rest }]) => [
      key,
      { ...rest, ...(clause && { clause: idOf(clause) }) },
    ]),
  );
  const { tick, reduceKeepsPriority } = SHARED_PARAMETERS;
  const values = fields(optionalFields({ tick, reduceKeepsPriority, ...parameters } as Parameters), "parameter");
  const defaults = { ...DEFAULTS, ...Object.fromEntries(declared.map(([key, each]) => [key, each.default])) };
  const shared = {
    name,
    family: name,
    title,
    features: [...BASIC_FEATURES, ...(definition.features ?? []), ...(Object.keys(instructions) as Feature[])],
    parameters,
    instructions,
    clauses: clausesOf(definition, rules),
    ...chartOf(definition, rules),
    open: (context: VenueContext, settings: Settings) => open(definition, rules, context, settings),
    properties: {
      invariants: invariants.map((each) => ({ ...each, clauses: each.clauses.map(idOf) })),
      generator: { moves: moves.map((move) => moveOf(move as OwnMove)) },
    },
  };
  const versions = Object.entries(definition.versions ?? {}).map(([date, changed]) => ({
    id: `${name}@${date}`,
    changed,
  }));
  return (versions.length > 0 ? versions : [{ id: name, changed: {} }]).map(({ id, changed }) => ({
    ...shared,
    id,
    defaults: decode(values, { ...defaults, ...changed }) as Params,
  }));
}

/** Makes a venue, and adds it to those that this process knows. `--venue` loads a module that exports one by default. */
export function defineVenue<
  Clause extends string,
  const Declared extends ParameterDefinitions = Record<never, never>,
  Memory = null,
  Fact extends string = never,
  Effect extends string = never,
  Event extends string = never,
  Field extends string = never,
>(definition: VenueDefinition<Clause, Declared, Memory, Fact, Effect, Event, Field>): DefinedVenue {
  const untyped = definition as unknown as AnyDefinition;
  requireDefinition(untyped);
  const rulebooks = rulebooksOf(untyped);
  addVenue(rulebooks);
  return { name: untyped.name, rulebooks };
}

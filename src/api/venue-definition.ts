import type { Invariant } from "../../properties/invariants/invariant.js";
import type { ChartSetup, EngineEvent, Lifecycle } from "../../spec/common/chart.js";
import type { Rule } from "../../spec/common/citing.prose.js";
import type { VenueContext } from "../../spec/common/context.js";
import type { COMMON_FACTS } from "../../spec/common/facts.js";
import type * as shared from "../../spec/common/lifecycle.js";
import type { Order, Placement, Slice } from "../../spec/common/order.js";
import type { Venue } from "../../spec/common/venue.js";
import type { Mark } from "../../spec/model/clause.js";
import type { MarketUpdate, OrderEvent } from "../../spec/model/events.js";
import type { Instruction } from "../../spec/model/instructions.js";
import type { Parameter } from "../../spec/model/parameters.js";
import type { Price } from "../../spec/model/price.js";
import type { Settings } from "../../spec/model/settings.js";
import type { WireParams } from "../protocol/wire-types.js";
import type { OwnMove } from "./own-moves.js";

/** A venue may list these. The engine and the shared transitions do the rest. */
export const OPTIONAL_FEATURES = ["gtc", "gtd", "hidden", "away"] as const;

export interface ClauseDefinition {
  /** A few words. A cancel or a reject gives them as its reason. */
  readonly title: string;
  readonly statement: string;
  /** Where your rules say it. */
  readonly citation: string;
  /** By default "spec": your own specification states it. */
  readonly mark?: Mark;
}

export type ParameterDefinitions = Readonly<
  Record<string, Parameter & { readonly default: string | number | boolean }>
>;

/** A default that is text, and is no choice, is a price. */
type Values<Declared extends ParameterDefinitions> = {
  readonly [Name in keyof Declared]: Declared[Name] extends { choices: readonly (infer Choice)[] }
    ? Choice
    : Declared[Name]["default"] extends number
      ? number
      : Price;
};

/** A venue at work on one book, as its facts, effects and hooks see it. */
export interface OwnVenue<Declared extends ParameterDefinitions, Memory, Event extends string> extends Venue {
  readonly context: VenueContext<Event>;
  readonly settings: Settings & Values<Declared>;
  readonly memory: Memory;
}

type OwnTerms<Field extends string> = OrderEvent & {
  readonly [Name in NoInfer<Field>]?: string | number | boolean;
};
type OwnOrder<Field extends string> = Order & { readonly terms: OwnTerms<Field> };
type OwnSlice<Field extends string> = Slice & { readonly order: OwnOrder<Field> };

export type SharedTransitions = Pick<typeof shared, "WHILE_LIVE" | "ON_BOOK" | "cancelled">;

/** docs/extending.md explains each field. */
export interface VenueDefinition<
  Clause extends string,
  Declared extends ParameterDefinitions,
  Memory,
  Fact extends string,
  Effect extends string,
  Event extends string,
  Field extends string,
  Own = OwnVenue<Declared, Memory, Event>,
> {
  readonly name: string;
  readonly title: string;
  readonly clauses: Readonly<Record<Clause, ClauseDefinition>>;
  readonly features?: readonly (typeof OPTIONAL_FEATURES)[number][];
  readonly parameters?: Declared;
  readonly instructions?: Readonly<Record<Field, Instruction>>;
  /** Oldest first, each with the defaults that it changes. */
  readonly versions?: Readonly<Record<string, WireParams>>;
  readonly memory?: () => Memory;
  readonly events?: readonly Event[];
  readonly facts?: Readonly<Record<Fact, (slice: OwnSlice<Field>, venue: Own) => boolean>>;
  readonly effects?: Readonly<Record<Effect, (slice: OwnSlice<Field>, venue: Own) => void>>;
  chart?(
    parts: ChartSetup<Fact | keyof typeof COMMON_FACTS, Effect, Event | EngineEvent> &
      SharedTransitions & { readonly clauses: Readonly<Record<Clause, Rule>> },
  ): Lifecycle;
  refusal?(terms: OwnTerms<Field>, venue: Own): NoInfer<Clause> | undefined | false;
  barrier?(order: OwnOrder<Field>, price: Price, venue: Own): NoInfer<Clause> | undefined | false;
  place?(slice: OwnSlice<Field>, venue: Own): Placement | null;
  onUpdate?(update: MarketUpdate, venue: Own): void;
  traded?(price: Price, venue: Own): void;
  readonly invariants?: readonly (Pick<Invariant, "name" | "claim" | "needs" | "watch"> & {
    readonly clauses: readonly NoInfer<Clause>[];
  })[];
  readonly moves?: readonly OwnMove<Settings & Values<Declared>, OwnTerms<Field>>[];
}

export type AnyDefinition = VenueDefinition<
  string,
  ParameterDefinitions,
  unknown,
  string,
  string,
  string,
  never,
  Venue
>;

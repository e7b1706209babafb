import type { MarketEvent, OrderEvent, Phase } from "../../spec/model/events.js";
import type { Feature } from "../../spec/model/features.js";
import type { Price } from "../../spec/model/price.js";
import type { RulebookInfo } from "../../spec/model/rulebook.js";
import type { Params, Settings } from "../../spec/model/settings.js";
import type { Side } from "../../spec/model/side.js";
import type { Theme } from "../enumeration/theme.js";
import type { Market, Move } from "./market.js";
import type { Random } from "./random.js";

/** How an order comes to carry a feature. */
export interface InstructionMaker {
  readonly add: (order: OrderEvent, market: Market, random: Random) => OrderEvent;
  /** It keeps an order from resting on the book at once. */
  readonly fleeting?: true;
  /** It is worth giving to an order that is sent to trade. */
  readonly takes?: true;
}

export type OrderTest = (order: OrderEvent, settings: Params, rulebook: RulebookInfo) => boolean | undefined;

/** The tick below a boundary, the boundary, and the tick from it on. */
export type Ticks = readonly [fine: number, boundary: number, coarse: number];

export interface Sessions {
  /** The changes of phase that the sources describe. */
  readonly usualNext: Readonly<Partial<Record<Phase, readonly Phase[]>>>;
  /** When the first regular session closes by the clock, if it does. */
  readonly closeAt?: number | undefined;
  /** How long a later regular session may be told to last. */
  readonly lengths?: readonly number[];
  /** An opening comes with a collar. */
  readonly collars?: true;
}

/**
 * How to reach a venue's own rules. Every part may be left out: parameters and instructions are varied from their
 * declarations, and timers are found by asking the engine.
 */
export interface VenueGenerator {
  readonly moves?: readonly Move[];
  /** The small alphabets over which `explore` tries every short sequence. */
  readonly themes?: readonly Theme[];

  /** By feature. These add to the shared ones, or take their place. */
  readonly instructions?: Readonly<Partial<Record<Feature | (string & {}), InstructionMaker>>>;
  /** The venue refuses this order whatever the market, so only an engine with `badInstructions` is sent it. */
  readonly neverAccepts?: OrderTest;
  /** The sources do not say what this order does, so no other engine is sent it. */
  readonly isUnspecified?: OrderTest;
  /** The same for any event, in the light of the parameters. */
  readonly isUnspecifiedEvent?: (event: MarketEvent, settings: Params) => boolean;

  /** Values that move each threshold or put it off the tick, in place of those drawn from the declaration. */
  readonly paramValues?: { readonly [Name in keyof Settings]?: readonly Settings[Name][] };
  /** Whether these values make sense together. */
  readonly paramsFit?: (settings: Params) => boolean;

  /** Left out: the parameter `tick`, or else a hundredth of a cent below $1.00 and a cent from there. */
  readonly ticks?: (settings: Params) => Ticks;
  /** The highest price at which a market is worth making. */
  readonly highestPrice?: (settings: Params) => Price | undefined;
  /** Ordinary prices go up to this. */
  readonly ordinaryPrice?: Price;
  /** Further groups of prices at which a rule changes. Each group is the centre of some runs. */
  readonly thresholds?: (settings: Params, random: Random) => readonly (readonly number[])[];
  /** In ticks, how far from the centre a run's prices may gather. */
  readonly spreads?: readonly number[];
  /** Used for half of the orders that are priced to trade. */
  readonly aggressivePrice?: (market: Market, random: Random, side: Side) => Price;
  /** The venue refuses or holds back an order that is priced far through the book, unless it has this instruction. */
  readonly checksPrices?: { readonly unless?: Feature };

  /** The venue refuses a larger order. */
  readonly maxQty?: number;
  /** A reserve order must display whole round lots. */
  readonly displaysRoundLots?: true;

  /** The lengths of time that the rules count, the shortest first. */
  readonly timerSpans?: (settings: Params) => readonly number[];
  /** An order's timer may set itself again this often without end. */
  readonly timerPeriod?: (settings: Params) => number;
  /** Left out: a session is closed or called to auction, and opened again, by events alone. */
  readonly sessions?: (settings: Params) => Sessions;
  /** The sources do not say how this order takes part in an auction, so it is cancelled before one. */
  readonly unsettlesAuction?: (order: OrderEvent, settings: Params) => boolean | undefined;
}

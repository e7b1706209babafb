import type { StartEvent } from "../../../spec/model/events.js";
import { declares, type Feature } from "../../../spec/model/features.js";
import type { OrderCodec } from "../../fix/dialects/order-codec.js";
import { type SessionSettings, sessionName } from "../../fix/session/settings.js";
import { NS_PER_MS } from "../../fix/values.js";
import { isObject } from "../../protocol/wire.js";
import { findRulebook } from "../../registry.js";

const DEFAULT_FEATURES = ["cancel"];

/** These come with events that order entry cannot say, or with the passing of time. */
const NEED_SIDE_CHANNEL: readonly Feature[] = [
  ...(["away", "bands", "dLimit", "short", "book", "depth"] as const),
  ...(["gtd", "close", "sessions", "dayExpiry", "auction"] as const),
];

export interface Declared {
  readonly settings: SessionSettings;
  readonly codec: OrderCodec;
  readonly start: StartEvent;
  /** From `--features`. */
  readonly features: readonly string[] | undefined;
}

function obstacles({ settings, codec, start }: Declared): Record<string, string> {
  const all = (features: readonly Feature[], why: string): string[][] => features.map((feature) => [feature, why]);
  return Object.fromEntries([
    ...all(settings.VenuespecSideChannel ? [] : NEED_SIDE_CHANNEL, "needs the side channel"),
    ...all(settings.VenuespecSymbols ? ["symbols"] : [], "the symbols are fixed"),
    ...all(codec.lacks(findRulebook(start.rulebook)), `no tags in the dialect ${codec.dialect.name}`),
    ...all(["reuseId"], "FIX uses a ClOrdID once"),
  ]);
}

export interface FixHello extends Readonly<Record<string, unknown>> {
  readonly features: readonly Feature[];
  readonly limits: Readonly<Record<string, unknown>>;
}

const gcd = (a: number, b: number): number => (b === 0 ? a : gcd(b, a % b));

/** The `hello` of an engine behind a FIX port: what it or the user declares, less what cannot reach it. */
export function helloOf(declared: Declared, sideChannel: Record<string, unknown> | undefined): FixHello {
  const { settings, start } = declared;
  const listed = (sideChannel ? sideChannel.features : (declared.features ?? DEFAULT_FEATURES)) as string[] | undefined;
  const { features: modelled } = findRulebook(start.rulebook);
  const notTested = Object.entries(obstacles(declared)).filter(([name]) => modelled.includes(name as Feature));
  const features = modelled.filter((name) => declares(listed, name) && !notTested.some(([each]) => each === name));
  const own = isObject(sideChannel?.limits) ? sideChannel.limits : {};
  // FIX 4.2 and 4.4 give an expiry in milliseconds.
  const step = Math.floor(Number(own.clockStep ?? 1));
  const expires = features.includes("gtd") && declares(declared.features ?? features, "gtd");
  return {
    protocol: 1,
    name: sideChannel?.name ?? sessionName(settings),
    rulebooks: sideChannel?.rulebooks ?? [start.rulebook],
    params: sideChannel?.params,
    features,
    notTested: Object.fromEntries(notTested),
    limits: {
      ...own,
      minPrice: settings.VenuespecMinPrice ?? own.minPrice,
      maxPrice: settings.VenuespecMaxPrice ?? own.maxPrice,
      maxQty: settings.VenuespecMaxQty ?? own.maxQty,
      clockStep: expires ? (step * NS_PER_MS) / gcd(step, NS_PER_MS) : own.clockStep,
      stoppedClock: !sideChannel,
      replaceAddsFills: true,
    },
  };
}

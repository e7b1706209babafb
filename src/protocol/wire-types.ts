import type { MarketEvent } from "../../spec/model/events.js";
import type { Price } from "../../spec/model/price.js";
import type { Report } from "../../spec/model/reports.js";
import type { Settings, Tier } from "../../spec/model/settings.js";

/** The same shape, with each price as a decimal string. */
type Written<Value> = Value extends Price
  ? string
  : Value extends object
    ? { [Key in keyof Value]: Written<Value[Key]> }
    : Value;

/** One price, a percentage such as "4%", or tiers in rising order. */
export type WireBuffer = string | readonly { readonly upTo?: string; readonly buffer: string }[];

export type WireParams = {
  readonly [Name in keyof Settings]?: Settings[Name] extends readonly Tier[] ? WireBuffer : Written<Settings[Name]>;
} & { readonly [name: string]: unknown };

export type WireEvent =
  { readonly type: "start"; readonly rulebook: string; readonly params?: WireParams } | Written<MarketEvent>;

export type WireReport = Written<Report>;

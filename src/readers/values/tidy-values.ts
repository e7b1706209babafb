import { isScaled } from "../../../spec/model/quantity.js";
import { parseJson } from "../../protocol/json-text.js";
import { KEYWORDS } from "../../protocol/request-schema.js";
import { allInstructions } from "../../protocol/vocabulary.js";
import { isObject } from "../../protocol/wire.js";
import { placed } from "../../text/complaints.js";
import type { InputOptions } from "../input-types.js";
import { Numbers } from "./numbers.js";
import { tidyParams } from "./tidy-params.js";
import { type Origin, Times } from "./times.js";
import { choiceOf, flagOf, meansBlank, meansNone, spelling } from "./words.js";

const kindOf = (kinds: Record<string, string>): ReadonlyMap<string, string> =>
  new Map(Object.entries(kinds).flatMap(([kind, fields]) => fields.split(" ").map((field) => [field, kind])));

const KINDS = kindOf({
  name: "id buy sell account symbol reason rule",
  price: "price stopPrice displayPrice bid ask lower upper collarBid collarAsk",
  quantity: "qty displayQty minQty",
  whole: "protocol pegOffset discretion",
  time: "t expireAt closeAt",
  flag: "alo postOnly iso short bulk cancelIfRepriced aon qdp on",
  nested: "collar bids asks trades",
});

export const isPriceField = (field: string): boolean => KINDS.get(field) === "price";

/** The prices for which null is a value, and not a field left out. */
const NULLABLE = new Map([
  ["away", ["bid", "ask"]],
  ["bands", ["lower", "upper"]],
  ["cqi", ["price"]],
  ["resting", ["displayPrice"]],
  ["row", ["displayPrice"]],
]);

const quoteSide = spelling(KEYWORDS.quoteSide, { bid: "b buy", ask: "a s sell offer" });
const KEYWORD_FIELDS = new Map([
  ["side", spelling(KEYWORDS.side, { buy: "b bid", sell: "s ask offer" })],
  ["tif", spelling(KEYWORDS.tif)],
  ["dLimit", spelling(KEYWORDS.dLimit)],
  ["selfTrade", spelling(KEYWORDS.selfTrade)],
  ["minQtyMethod", spelling(KEYWORDS.minQtyMethod)],
  ["peg", spelling(KEYWORDS.peg)],
  ["phase", spelling(KEYWORDS.phase)],
]);
const nestedField = spelling(["id", "qty", "price", "displayPrice", "bid", "ask", "buy", "sell"]);

/** Rewrites values as people type them into the protocol's form. What it cannot read it leaves for the schema. */
export class Values {
  readonly numbers: Numbers;
  readonly times: Times;

  constructor(options: InputOptions) {
    this.numbers = new Numbers(options.decimal);
    this.times = new Times(options);
  }

  /** Gives nothing for a blank. */
  tidy(type: string, field: string, value: unknown, origin: Origin): unknown {
    const nullable = NULLABLE.get(type)?.includes(field);
    if (value === null) return nullable ? null : undefined;
    const kind = KINDS.get(field);
    if (kind === "name") return typeof value === "number" ? String(value) : value;
    try {
      if (typeof value !== "string") return this.fromJson(kind ?? field, value, origin);
      const text = value.trim();
      if (nullable && meansNone(text)) return null;
      if (meansBlank(text) || (type === "order" && field === "price" && /^(mkt|market)$/i.test(text))) return undefined;
      if (type === "cqi" && field === "side") return quoteSide(text);
      return this.fromText(kind ?? field, text, origin);
    } catch (error) {
      throw placed(`field "${field}"`, error);
    }
  }

  private fromJson(kind: string, value: unknown, origin: Origin): unknown {
    if (kind === "nested") return this.nested(value, origin);
    if (kind === "params") return tidyParams(value, this.numbers);
    if (typeof value !== "number") return value;
    if (kind === "flag") return flagOf(String(value));
    return kind === "time" ? this.times.ofNumber(value, origin) : value;
  }

  private fromText(kind: string, text: string, origin: Origin): unknown {
    if (kind === "price" || kind === "whole") return this.numbers[kind](text);
    if (kind === "quantity") return isScaled(origin.step) ? this.numbers.price(text) : this.numbers.whole(text);
    if (kind === "time") return this.times.read(text, origin);
    if (kind === "flag") return flagOf(text);
    if (kind === "params") return tidyParams(text, this.numbers);
    if (kind === "nested" && /^[[{]/.test(text)) return this.nested(parseJson(text), origin);
    const own = Object.hasOwn(allInstructions(), kind) ? allInstructions()[kind] : undefined;
    if (own) return "range" in own ? this.numbers.whole(text) : choiceOf(own.choices, text);
    return KEYWORD_FIELDS.get(kind)?.(text) ?? text;
  }

  private nested(value: unknown, origin: Origin): unknown {
    if (Array.isArray(value)) return value.map((item) => this.nested(item, origin));
    if (!isObject(value)) return value;
    const named = Object.entries(value).map(([key, part]) => [nestedField(key), part] as const);
    return Object.fromEntries(named.map(([field, part]) => [field, this.tidy("row", field, part, origin)]));
  }
}

import { InputError } from "../../spec/model/input-error.js";
import { MAX_PRICE, type Price } from "../../spec/model/price.js";
import { readPrice } from "../../spec/model/price-text.js";
import { isScaled, type QuantityStep, readQuantity } from "../../spec/model/quantity.js";
import { quoted } from "../text/complaints.js";
import type { GivenLevel, GivenReport, GivenRow } from "./given.js";
import { UNKNOWN_PARTY } from "./given.js";
import { isObject } from "./wire.js";

const NUMERAL = /^[+-]?((\d+\.?\d*|\.\d+)(e[+-]?\d+)?|inf(inity)?|nan)$/i;
const ONE_DOLLAR = readPrice("1");

export interface ReadOptions {
  readonly step?: QuantityStep;
  /** A log may leave a trade's party out. An engine under test may not. */
  readonly unknownParties?: boolean;
}

/** Reads the fields of one report or row. A value of the wrong kind is an error; a number that cannot be is a flaw. */
class Fields {
  flaw: string | undefined;

  constructor(
    private readonly json: Record<string, unknown>,
    private readonly owner: string,
    private readonly options: ReadOptions,
  ) {}

  has(field: string): boolean {
    return this.json[field] != null;
  }

  id(field: string): string {
    const value = this.json[field];
    if (typeof value === "string") return value;
    return typeof value === "number" ? String(value) : this.refuse(field, "an order's id");
  }

  party(field: string): string {
    return this.options.unknownParties && !this.has(field) ? UNKNOWN_PARTY : this.id(field);
  }

  qty(field: string, least: number): number {
    const { step } = this.options;
    const written = this.numeral(field, isScaled(step) ? "a quantity" : "a whole number");
    const qty = isScaled(step) ? this.steps(written, step) : Number(written);
    if (!Number.isSafeInteger(qty) || qty < least) this.flaw ??= `a quantity of ${written}`;
    return qty;
  }

  price(field: string): Price {
    const written = this.numeral(field, 'a price such as "10.05"');
    try {
      return readPrice(written ?? "");
    } catch {
      this.flaw ??= `a price of ${written}`;
      return Math.max(0, Math.min(Math.round(Number(written) * ONE_DOLLAR) || 0, MAX_PRICE)) as Price;
    }
  }

  displayPrice(): Price | null | undefined {
    return this.has("displayPrice") ? this.price("displayPrice") : (this.json.displayPrice as null | undefined);
  }

  rows<Row>(field: string, owner: string, read: (row: Fields) => Row): Row[] {
    return this.list(field).map((row) => read(rowFields(row, owner, this.options)));
  }

  private list(field: string): unknown[] {
    const value = this.json[field];
    // Go and others write an empty list as null.
    if (value === null) return [];
    return Array.isArray(value) ? value : this.refuse(field, "a list of rows");
  }

  private steps(written: number | string | null, step: string): number {
    try {
      return readQuantity(written ?? "", step);
    } catch {
      this.flaw ??= `a quantity of ${written}`;
      return Math.round(Number(written) / Number(step));
    }
  }

  /** Null is how JSON writes NaN and infinity. */
  private numeral(field: string, expected: string): number | string | null {
    const value = this.json[field];
    if (typeof value === "number" || value === null) return value;
    return typeof value === "string" && NUMERAL.test(value) ? value : this.refuse(field, expected);
  }

  private refuse(field: string, expected: string): never {
    throw new InputError(`${this.owner}, field "${field}": expected ${expected}, got ${quoted(this.json[field])}`);
  }
}

function rowFields(json: unknown, owner: string, options: ReadOptions): Fields {
  if (!isObject(json)) throw new InputError(`${owner}: expected an object, got ${quoted(json)}`);
  return new Fields(json, owner, options);
}

const readRow = (fields: Fields): GivenRow => ({
  id: fields.id("id"),
  qty: fields.qty("qty", 1),
  price: fields.price("price"),
  displayPrice: fields.displayPrice(),
  flaw: fields.flaw,
});

const readLevel = (fields: Fields): GivenLevel => ({
  price: fields.price("price"),
  qty: fields.qty("qty", 1),
  flaw: fields.flaw,
});

/**
 * Reads one report of another engine. It gives undefined for a type that the protocol does not name, such as an
 * acknowledgement, and throws an InputError for a malformed report.
 */
export function readReport(json: unknown, options: ReadOptions = {}): GivenReport | undefined {
  if (!isObject(json) || typeof json.type !== "string") {
    const got = isObject(json) ? "one without" : quoted(json);
    throw new InputError(`expected each report to be an object with a "type", got ${got}`);
  }
  const { type } = json;
  const fields = new Fields(json, `${type} report`, options);
  const optionalQty = (field: string): number | undefined => (fields.has(field) ? fields.qty(field, 0) : undefined);
  switch (type) {
    case "trade": {
      const [buy, sell] = [fields.party("buy"), fields.party("sell")];
      return { type, buy, sell, qty: fields.qty("qty", 1), price: fields.price("price"), flaw: fields.flaw };
    }
    case "resting":
      return {
        type,
        id: fields.id("id"),
        qty: optionalQty("qty"),
        price: fields.has("price") ? fields.price("price") : undefined,
        displayQty: optionalQty("displayQty"),
        displayPrice: fields.displayPrice(),
        flaw: fields.flaw,
      };
    case "cancelled":
      return { type, id: fields.id("id"), qty: optionalQty("qty"), flaw: fields.flaw };
    case "held":
    case "rejected":
      return { type, id: fields.id("id") };
    case "book":
      return { type, bids: fields.rows("bids", "book row", readRow), asks: fields.rows("asks", "book row", readRow) };
    case "depth":
      return { type, bids: fields.rows("bids", "level", readLevel), asks: fields.rows("asks", "level", readLevel) };
    default:
      return undefined;
  }
}

/** Reads the reply to one event: a list of reports. */
export function readReports(json: unknown, options: ReadOptions = {}): GivenReport[] {
  if (!Array.isArray(json)) throw new InputError(`expected a list of reports, got ${quoted(json)}`);
  return json.map((report) => readReport(report, options)).filter((report) => report !== undefined);
}

/** The fields that each report may have, for readers that find them by name. `t` and `rule` are theirs to read. */
export const REPORT_FIELDS = {
  trade: ["type", "t", "buy", "sell", "qty", "price", "rule"],
  resting: ["type", "t", "id", "qty", "price", "displayQty", "displayPrice", "rule"],
  held: ["type", "t", "id", "rule"],
  cancelled: ["type", "t", "id", "qty", "reason", "rule"],
  rejected: ["type", "t", "id", "reason", "rule"],
  book: ["type", "t", "bids", "asks"],
  depth: ["type", "t", "bids", "asks"],
} as const satisfies Record<GivenReport["type"], readonly string[]>;

import { InputError } from "../../spec/model/input-error.js";
import { MAX_PRICE, type Price } from "../../spec/model/price.js";
import { readPrice } from "../../spec/model/price-text.js";
import { quoted } from "../text/complaints.js";
import type { GivenBook, GivenReport, GivenRow } from "./given.js";
import { isObject } from "./wire.js";

const NUMERAL = /^[+-]?((\d+\.?\d*|\.\d+)(e[+-]?\d+)?|inf(inity)?|nan)$/i;
const ONE_DOLLAR = readPrice("1");

/** Reads the fields of one report or row. A value of the wrong kind is an error; a number that cannot be is a flaw. */
class Fields {
  flaw: string | undefined;

  constructor(
    private readonly json: Record<string, unknown>,
    private readonly owner: string,
  ) {}

  has(field: string): boolean {
    return this.json[field] != null;
  }

  id(field: string): string {
    const value = this.json[field];
    if (typeof value === "string") return value;
    return typeof value === "number" ? String(value) : this.refuse(field, "an order's id");
  }

  qty(field: string, least: number): number {
    const written = this.numeral(field, "a whole number");
    const qty = Number(written);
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

  list(field: string): unknown[] {
    const value = this.json[field];
    // Go and others write an empty list as null.
    if (value === null) return [];
    return Array.isArray(value) ? value : this.refuse(field, "a list of rows");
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

function readRow(json: unknown): GivenRow {
  if (!isObject(json)) throw new InputError(`book row: expected an object, got ${quoted(json)}`);
  const fields = new Fields(json, "book row");
  return {
    id: fields.id("id"),
    qty: fields.qty("qty", 1),
    price: fields.price("price"),
    displayPrice: fields.displayPrice(),
    flaw: fields.flaw,
  };
}

function readBook(fields: Fields): GivenBook {
  return { type: "book", bids: fields.list("bids").map(readRow), asks: fields.list("asks").map(readRow) };
}

/**
 * Reads one report of another engine. It gives undefined for a type that the protocol does not name, such as an
 * acknowledgement, and throws an InputError for a malformed report.
 */
export function readReport(json: unknown): GivenReport | undefined {
  if (!isObject(json) || typeof json.type !== "string") {
    const got = isObject(json) ? "one without" : quoted(json);
    throw new InputError(`expected each report to be an object with a "type", got ${got}`);
  }
  const { type } = json;
  const fields = new Fields(json, `${type} report`);
  const optionalQty = (field: string): number | undefined => (fields.has(field) ? fields.qty(field, 0) : undefined);
  switch (type) {
    case "trade": {
      const [buy, sell] = [fields.id("buy"), fields.id("sell")];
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
      return readBook(fields);
    default:
      return undefined;
  }
}

/** Reads the reply to one event: a list of reports. */
export function readReports(json: unknown): GivenReport[] {
  if (!Array.isArray(json)) throw new InputError(`expected a list of reports, got ${quoted(json)}`);
  return json.map(readReport).filter((report) => report !== undefined);
}

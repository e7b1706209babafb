import type { OrderEvent } from "../../../spec/model/events.js";
import { InputError } from "../../../spec/model/input-error.js";
import { readPrice } from "../../../spec/model/price-text.js";
import { isScaled, type QuantityStep } from "../../../spec/model/quantity.js";
import type { Side } from "../../../spec/model/side.js";
import { decodeRequest } from "../../protocol/wire.js";
import { LIMITS } from "../../text/limits.js";
import { fromBytes, type Message, toBytes } from "../message.js";
import { tagName } from "../tags.js";
import {
  type Amount,
  amountText,
  ONE,
  readAmount,
  readTimestamp,
  timeSince,
  timestampAt,
  wireQuantity,
} from "../values.js";

export type Value = string | number | boolean;

/** An order's fields as the protocol writes them, with or without its type, time and id. */
export interface Terms {
  side: Side;
  qty: number | string;
  price?: string | undefined;
  [instruction: string]: Value | undefined;
}

/** Throws an InputError for terms that the protocol would not take. Most orders are plain, and need no schema. */
export function orderEventOf(terms: Terms, id: string, t: number, step: QuantityStep): OrderEvent {
  const { side, qty, price, tif } = terms;
  const isPlain = price !== undefined && Object.keys(terms).length === (tif === "day" ? 4 : 3) && !isScaled(step);
  return isPlain && typeof qty === "number" && qty >= 1 && qty <= LIMITS.qty
    ? { type: "order", t, id, side, qty, price: readPrice(price) }
    : (decodeRequest({ ...terms, type: "order", id }, t, step) as OrderEvent);
}

/** The first instruction that a replace gives otherwise than its order did. One that it leaves out is kept. */
export const changedInstruction = (order: Terms, replace: Terms): string | undefined =>
  Object.keys(replace).find(
    (name) =>
      name !== "qty" && name !== "price" && replace[name] !== (order[name] ?? (name === "tif" ? "day" : undefined)),
  );

export const isPlaceholder = (value: string): boolean => value.startsWith("{");

const IN_TICKS = ["pegOffset", "discretion"];
const QUANTITIES = ["qty", "displayQty", "minQty"];

/** FIX gives an offset as money. A tick is taken to be that of a US equity at the order's limit. */
const tickOf = ({ price }: Terms): Amount => ((readAmount(price) ?? ONE) < ONE ? ONE / 10_000n : ONE / 100n);

const signOf = (placeholder: string, { side }: Terms): bigint =>
  placeholder === "{signed}" && side === "sell" ? -1n : 1n;

export function writeValue(name: string, placeholder: string, terms: Terms, origin: number): string {
  const value = terms[name];
  if (name === "expireAt") return timestampAt(origin, value as number);
  if (!IN_TICKS.includes(name) || placeholder === "{ticks}") return toBytes(String(value));
  return amountText(BigInt(value as number) * tickOf(terms) * signOf(placeholder, terms));
}

function amountAt(message: Message, tag: number): Amount {
  const amount = readAmount(message.get(tag));
  if (amount !== undefined) return amount;
  throw new InputError(`${tagName(tag)} is ${message.get(tag) === undefined ? "missing" : "not a number"}`);
}

/** A quantity or a price, in the protocol's form. */
export const readNumber = (name: string, message: Message, tag: number): number | string =>
  (QUANTITIES.includes(name) ? wireQuantity : amountText)(amountAt(message, tag));

/** Undefined for a zero, which many clients write in a field that they do not use. */
export function readValue(
  name: string,
  placeholder: string,
  message: Message,
  tag: number,
  terms: Terms,
  origin: number,
): Value | undefined {
  const text = message.get(tag) as string;
  if (name === "account") return fromBytes(text);
  if (name === "expireAt") {
    const instant = readTimestamp(text);
    if (!instant) throw new InputError(`${tagName(tag)} is not a UTC timestamp`);
    return timeSince(origin, instant);
  }
  if (name === "stopPrice" || QUANTITIES.includes(name)) {
    return amountAt(message, tag) === 0n ? undefined : readNumber(name, message, tag);
  }
  if (!IN_TICKS.includes(name)) return /^-?\d+$/.test(text) ? Number(text) : fromBytes(text);
  const amount = amountAt(message, tag) * signOf(placeholder, terms);
  const tick = placeholder === "{ticks}" ? ONE : tickOf(terms);
  if (amount % tick !== 0n) throw new InputError(`${tagName(tag)} is not a whole number of ticks`);
  if (name === "pegOffset") return Number(amount / tick);
  // Discretion goes only one way, and clients disagree on its sign.
  return Math.abs(Number(amount / tick)) || undefined;
}

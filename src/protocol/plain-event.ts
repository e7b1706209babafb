import type { MarketEvent } from "../../spec/model/events.js";
import { readPrice } from "../../spec/model/price-text.js";
import { LIMITS } from "../text/limits.js";

const field = (name: string, value: string): string => `, ?"${name}": ?${value}`;
const TIME = `(?:${field("t", "(0|[1-9]\\d{0,14})")})?`;
const ID = field("id", `"([ !#-[\\]-~]{1,${LIMITS.name}})"`);
const TERMS =
  field("side", '"(buy|sell)"') +
  field("qty", "([1-9]\\d{0,8})") +
  field("price", '"((?=[0.]*[1-9])\\d{1,7}\\.\\d{1,8})"');
const PLAIN = new RegExp(`^\\{"type": ?"(?:(order)|cancel|(book|depth))"${TIME}(?:${ID}(?:${TERMS})?)?\\}\\r?$`);

/** V8 makes a longer substring a view, which would keep a whole chunk of input alive while the order rests. */
const LONGEST_COPY = 12;

/**
 * A short cut for the lines that make up most of any flow: valid Day limit orders, cancels and requests for the book or depth,
 * with their fields in the usual order. For any other line it gives nothing, and the schema decides.
 */
export function plainEvent(line: string, now: number): MarketEvent | undefined {
  const match = PLAIN.exec(line);
  if (match === null) return undefined;
  const [, order, book, time, view, side, qty, price] = match;
  const t = time === undefined ? now : Number(time);
  if (t < now || (order === undefined) !== (price === undefined)) return undefined;
  if (book !== undefined) return view === undefined ? { type: book === "book" ? "book" : "depth", t } : undefined;
  if (view === undefined) return undefined;
  const id: string = view.length > LONGEST_COPY ? JSON.parse(`"${view}"`) : view;
  if (price === undefined) return { type: "cancel", t, id };
  return { type: "order", t, id, side: side === "buy" ? "buy" : "sell", qty: Number(qty), price: readPrice(price) };
}

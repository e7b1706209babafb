import { UNKNOWN_PARTY } from "../../src/protocol/given.js";
import { $ } from "./short.js";

// Events and reports as text, with "; " between them:
//
//   sell a 100 10.05 tif=gtc postOnly; @2.5 replace a qty=50; trade ? a 10 10.05; book p:5@10 | a:40@10.05
//
// A price is in dollars, and @ gives a time in seconds. An event without one has that of the line before, and a report
// has none. In a trade, ? is an unknown party. In a book, a row may end with its display price, as in a:40@10.05/null.

export const SECOND = 1e9;
const nanoseconds = (seconds) => Math.round(seconds * SECOND);
const priceOf = (word) => (word === "null" ? null : $(word));
const partyOf = (word) => (word === "?" ? UNKNOWN_PARTY : word);

function fieldOf(word) {
  const [name, value] = word.split("=");
  if (value === undefined) return [name, true];
  if (/price$/i.test(name)) return [name, priceOf(value)];
  if (name.endsWith("At")) return [name, nanoseconds(value)];
  return [name, Number.isNaN(Number(value)) ? value : Number(value)];
}

function rowOf(word) {
  const [id, qty, price, display = price] = word.split(/[:@/]/);
  return { id, qty: Number(qty), price: $(price), displayPrice: priceOf(display) };
}

function bookOf(words) {
  const bar = words.indexOf("|");
  return { type: "book", bids: words.slice(0, bar).map(rowOf), asks: words.slice(bar + 1).map(rowOf) };
}

function itemOf([type, ...words]) {
  const fields = (from) => Object.fromEntries(words.slice(from).map(fieldOf));
  const [first, second, third, fourth] = words;
  if (type === "buy" || type === "sell") {
    const price = third === "market" ? {} : { price: $(third) };
    return { type: "order", id: first, side: type, qty: Number(second), ...price, ...fields(3) };
  }
  if (type === "trade")
    return { type, buy: partyOf(first), sell: partyOf(second), qty: Number(third), price: $(fourth), ...fields(4) };
  if (type === "session") return { type, phase: first, ...fields(1) };
  if (type === "away") return { type, bid: priceOf(first), ask: priceOf(second) };
  if (type === "book" || type === "depth") return words.length > 0 ? { ...bookOf(words), type } : { type };
  return type === "clock" ? { type, ...fields(0) } : { type, id: first, ...fields(1) };
}

export const isReport = (item) =>
  "bids" in item || ["trade", "resting", "held", "cancelled", "rejected"].includes(item.type);

export function read(text, from = 0) {
  let now = from;
  return (text ? text.split("; ") : []).map((line) => {
    const words = line.split(" ");
    const t = words[0].startsWith("@") ? nanoseconds(words.shift().slice(1)) : undefined;
    now = Math.max(now, t ?? now);
    const item = itemOf(words);
    return isReport(item) && t === undefined ? item : { ...item, t: t ?? now };
  });
}

/** So many lines, each made from its number. */
export const times = (length, make) => Array.from({ length }, (_, n) => make(n)).join("; ");

import { formatPrice, type Price, parsePrice } from "../../spec/market/price.js";

const REMEMBERED = 50_000;
const LONGEST_REMEMBERED = 12;

// A market uses few prices many times over, and exact decimal arithmetic is slow.
const prices = new Map<string | number, Price>();
const texts = new Map<Price, string>();

function remember<Key, Value>(memory: Map<Key, Value>, key: Key, value: Value): Value {
  if (memory.size >= REMEMBERED) memory.clear();
  memory.set(key, value);
  return value;
}

export function readPrice(text: string | number): Price {
  // A longer string may be a view that keeps a whole chunk of input alive.
  if (typeof text === "string" && text.length > LONGEST_REMEMBERED) return parsePrice(text);
  return prices.get(text) ?? remember(prices, text, parsePrice(text));
}

export const priceText = (price: Price): string => texts.get(price) ?? remember(texts, price, formatPrice(price));

export const priceTextOrNull = (price: Price | null): string | null => (price === null ? null : priceText(price));

import { memoised } from "./memoised.js";
import { formatPrice, type Price, parsePrice } from "./price.js";

const LONGEST_REMEMBERED = 12;

// A market uses few prices many times over, and exact decimal arithmetic is slow.
const rememberedPrice = memoised(parsePrice);
export const priceText = memoised(formatPrice);

/** A longer string may be a view that keeps a whole chunk of input alive, so it is not remembered. */
export const readPrice = (text: string | number): Price =>
  typeof text === "string" && text.length > LONGEST_REMEMBERED ? parsePrice(text) : rememberedPrice(text);

export const priceTextOrNull = (price: Price | null): string | null => (price === null ? null : priceText(price));

import { isWorthRemembering, memoised } from "./memoised.js";
import { formatPrice, type Price, parsePrice } from "./price.js";

// A market uses few prices many times over, and exact decimal arithmetic is slow.
const rememberedPrice = memoised(parsePrice);
export const priceText = memoised(formatPrice);

export const readPrice = (text: string | number): Price =>
  isWorthRemembering(text) ? rememberedPrice(text) : parsePrice(text);

export const priceTextOrNull = (price: Price | null): string | null => (price === null ? null : priceText(price));

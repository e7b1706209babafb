import { formatPrice, type Price } from "../../spec/model/price.js";
import type { TradeReport } from "../../spec/model/reports.js";

export const money = (price: Price | null): string => (price === null ? "no price" : formatPrice(price));

export const print = (trade: TradeReport): string =>
  `${trade.buy} buys ${trade.qty} from ${trade.sell} at ${money(trade.price)}`;

import { common } from "../../../spec/common/clauses.prose.js";
import { onPriceTime } from "../fault.js";
import { PlainBook } from "../plain-book.js";

/** A plain book that takes `quantityStep`. It reads sizes with `read`, and writes them with `write`. */
const fractional = (read, write) => () => ({
  features: ["cancel", "replace", "fok", "book"],
  params: ["quantityStep"],
  start() {
    const book = new PlainBook();
    const written = (each) => (each.qty === undefined ? each : { ...each, qty: write(each.qty) });
    return (event) =>
      book
        .answer(event.qty === undefined ? event : { ...event, qty: read(event.qty) })
        .map((report) =>
          report.bids ? { ...report, bids: report.bids.map(written), asks: report.asks.map(written) } : written(report),
        );
  },
});

const UNITS = 10n ** 8n;
const asDecimal = (units) => `${BigInt(units) / UNITS}.${`${BigInt(units) % UNITS}`.padStart(8, "0")}`;

export const FRACTIONS = [
  onPriceTime(
    [common.tradeQuantity, common.rest, common.tradeMatch, common.fok],
    "Fractional sizes are binary floats, and leave dust",
    fractional(Number, (qty) => qty.toFixed(8)),
  ),
  onPriceTime(
    [common.tradeQuantity, common.rest, common.accept],
    "A size is cut, and not rounded, to hundred-millionths",
    fractional((qty) => (Number.isInteger(Number(qty)) ? Number(qty) * 1e8 : Math.floor(qty * 1e8)), asDecimal),
  ),
];

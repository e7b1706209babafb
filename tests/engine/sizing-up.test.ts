import { expect, test } from "vitest";
import { parsePrice } from "../../spec/model/price.js";
import { Engine } from "../../src/engine/engine.js";
import { findRulebook } from "../../src/registry.js";

const CENT = parsePrice("0.01");

/** A plain book that counts the prices that aggressors look at. */
function countingBook() {
  const plain = findRulebook("price-time");
  const book = { looks: 0, reports: [] };
  const barrier = () => void book.looks++;
  const rulebook = { ...plain, open: (...given) => Object.assign(plain.open(...given), { barrier }) };
  const engine = new Engine(rulebook, {}, { report: (report) => book.reports.push(report) });
  book.play = (event) => {
    book.reports = [];
    engine.apply({ t: 0, type: "order", ...event });
    return book.reports.at(-1).type;
  };
  return book;
}

test.each([1, 50, 2000])("a FOK that cannot fill does not walk a book of %i levels", (levels) => {
  const book = countingBook();
  for (let n = 0; n < 2000; n++) book.play({ id: `s${n}`, side: "sell", qty: 2, price: CENT * (100 + (n % levels)) });
  expect(book.play({ id: "f", side: "buy", qty: 4001, tif: "fok" })).toBe("cancelled");
  expect(book.looks).toBeLessThan(100);
});

test("a FOK is sized against the book as it is now, however it has changed since the last", () => {
  const book = countingBook();
  const sell = (id, qty, cents) => book.play({ id, side: "sell", qty, price: CENT * cents });
  const fok = (qty, cents) => book.play({ id: "f", side: "buy", qty, price: CENT * cents, tif: "fok" });
  for (let n = 0; n < 100; n++) sell(`s${n}`, 2, 100 + n);
  expect(fok(101, 149)).toBe("cancelled");
  book.play({ id: "r", side: "sell", qty: 30, displayQty: 1, price: CENT * 149 });
  book.play({ type: "replace", id: "s7", qty: 1 });
  book.play({ type: "cancel", id: "s8" });
  expect([fok(128, 149), fok(127, 149)]).toEqual(["cancelled", "trade"]);
  expect(fok(101, 199)).toBe("cancelled");
  // Enough changes that the sums are dropped, and must be built again.
  for (let n = 0; n < 1000; n++) sell(`t${n}`, 1, 160);
  expect([fok(1101, 199), fok(1100, 199)]).toEqual(["cancelled", "trade"]);
});

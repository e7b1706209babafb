import { expect, test } from "vitest";
import { InputError } from "../../spec/model/input-error.js";
import { formatPrice, parsePrice } from "../../spec/model/price.js";

test.each([
  ["10.05", 1_005_000_000],
  ["10.050", 1_005_000_000],
  [10.05, 1_005_000_000],
  ["7", 700_000_000],
  ["7.", 700_000_000],
  [".25", 25_000_000],
  [1e-8, 1],
  ["1E+01", 1_000_000_000],
  ["25e1", 25_000_000_000],
  ["10000000", 1e15],
])("%s is read exactly", (text, units) => {
  expect(parsePrice(text)).toBe(units);
});

test.each([
  ["0", "above zero"],
  ["-1", "above zero"],
  ["", "above zero"],
  ["0x10", "above zero"],
  ["1.2.3", "above zero"],
  ["x1", "above zero"],
  ["1 ", "above zero"],
  ["Infinity", "above zero"],
  ["10000000.01", "at most 10000000.00"],
  ["0.000000001", "at most 8 decimal places"],
  [0.1 + 0.2, "at most 8 decimal places"],
])("%j is refused", (text, cause) => {
  expect(() => parsePrice(text)).toThrow(InputError);
  expect(() => parsePrice(text)).toThrow(
    expect.objectContaining({ name: "InputError", message: expect.stringContaining(cause) }),
  );
});

test.each([
  [700_000_000, "7.00"],
  [1_010_000_000, "10.10"],
  [99_990_000, "0.9999"],
  [1, "0.00000001"],
])("%d units are written as %s", (units, text) => {
  expect(formatPrice(units)).toBe(text);
});

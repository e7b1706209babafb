import { expect, test } from "vitest";
import { scratchFolder, venuespec } from "../vectors/cli.js";

test("prints both outcomes and both clauses, with their marks, side by side", () => {
  const args = ["price-time", "price-time", "--right-param", "tick=0.05", "--runs", "5"];
  const { stdout } = venuespec(scratchFolder(), "diff", ...args);
  expect(stdout).toMatch(/a rests 1 @ \S+ +│ a is rejected/);
  expect(stdout).toMatch(/common\.rest \[reading\] +│ common\.off-tick \[reading\]/);
  expect(stdout).toContain("The parameter tick is 0.01 on the left and 0.05 on the right.");
});

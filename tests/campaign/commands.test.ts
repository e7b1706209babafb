import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { scratchFolder, venuespec } from "../vectors/cli.js";

test("verify holds of the reference, and merge reads its verdict", () => {
  const cwd = scratchFolder();
  const { status, stdout } = venuespec(cwd, "verify", "--rulebook", "price-time", "--runs", "5", "--json");
  writeFileSync(join(cwd, "1.json"), stdout);
  expect([status, JSON.parse(stdout).events > 0]).toEqual([0, true]);
  expect(JSON.parse(venuespec(cwd, "merge", "--json", "1.json").stdout)).toEqual(JSON.parse(stdout));
});

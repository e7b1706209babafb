import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { CLI, scratchFolder, venuespec } from "../vectors/cli.js";

test.each([
  ["verify", []],
  ["check", ["--", process.execPath, CLI, "serve"]],
])("%s holds of the reference, and merge reads its verdict", (command, engine) => {
  const cwd = scratchFolder();
  const { status, stdout } = venuespec(cwd, command, "--rulebook", "price-time", "--runs", "15", "--json", ...engine);
  writeFileSync(join(cwd, "1.json"), stdout);
  expect([status, JSON.parse(stdout).events > 0]).toEqual([0, true]);
  expect(JSON.parse(venuespec(cwd, "merge", "--json", "1.json").stdout)).toEqual(JSON.parse(stdout));
});

import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { playScenario } from "../../tools/play-scenario.js";
import { parsedLines, replies } from "../io/helpers.js";

// The fixtures were written by release bfc636b, which is format version 1. They are never written again.

const FIXTURES = "tests/version-1/fixtures";

test.each(readdirSync(`${FIXTURES}/vectors`))("the vector %s gets the same replies", (name) => {
  const lines = readFileSync(`${FIXTURES}/vectors/${name}`, "utf8").trim().split("\n");
  const [requests, expected] = [0, 1].map((turn) => `${lines.filter((_, at) => at % 2 === turn).join("\n")}\n`);
  expect(replies(requests)).toEqual(parsedLines(expected));
});

test("the scenario holds", () => {
  expect(playScenario(readFileSync(`${FIXTURES}/scenario.yaml`, "utf8"), "scenario.yaml").failures).toEqual([]);
});

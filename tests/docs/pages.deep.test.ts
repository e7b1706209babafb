import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { LINK_PACKAGE, walkThrough } from "./walk-through.js";

const before = `${LINK_PACKAGE} && for name in dist examples spec package.json; do ln -s "$CHECKOUT/$name" .; done`;

test("the README's commands do what it shows", () => {
  // The README's `npm test` is a step of CI, and the package is installed already.
  const instead = { "npm ci && npm start": "npm start", "npm ci && npm test": "true" };
  expect(walkThrough("README.md", { instead, before })).toBe(5);
});

/** Each has a test of its own, as it needs more set up. */
const TESTED_ELSEWHERE = ["api.md", "audit.md", "extending.md", "fix.md", "guide.md"];

const pages = readdirSync("docs")
  .filter((name) => name.endsWith(".md") && !TESTED_ELSEWHERE.includes(name))
  .filter((name) => readFileSync(`docs/${name}`, "utf8").includes("```sh"));

test.each(pages)("the commands of %s do what it shows", (name) => {
  expect(walkThrough(`docs/${name}`, { before })).toBeGreaterThan(0);
});

import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { LINK_PACKAGE, walkThrough } from "./walk-through.js";

test("the README's commands do what it shows", () => {
  // This very run is the README's `npm test`, and the package is installed already.
  const instead = { "npm ci && npm start": "npm start", "npm ci && npm test": "true" };
  const before = `${LINK_PACKAGE} && for name in dist examples spec package.json; do ln -s "$CHECKOUT/$name" .; done`;
  expect(walkThrough("README.md", { instead, before })).toBe(6);
});

test("every link between the pages leads to a file", () => {
  const pages = readdirSync("docs", { recursive: true, encoding: "utf8" }).filter((name) => name.endsWith(".md"));
  const broken = ["README.md", ...pages.map((name) => join("docs", name))].flatMap((page) =>
    [...readFileSync(page, "utf8").matchAll(/\]\((?!https?:)([^)#]+)/g)]
      .filter(([, target]) => !existsSync(join(dirname(page), target)))
      .map(([, target]) => `${page}: ${target}`),
  );
  expect(broken).toEqual([]);
});

import { expect, test } from "vitest";
import { LINK_PACKAGE, walkThrough } from "./walk-through.js";

test("the guide's commands do what it shows", () => {
  const instead = { "npm install --save-dev ../venuespec": LINK_PACKAGE };
  expect(walkThrough("docs/guide.md", { instead })).toBeGreaterThan(8);
});

test("the audit page's commands do what it shows", () => {
  expect(walkThrough("docs/audit.md", { before: LINK_PACKAGE })).toBeGreaterThan(0);
});

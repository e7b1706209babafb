import { join } from "node:path";
import { expect, test } from "vitest";
import { loadDialect } from "../../src/fix/files.js";
import { LINK_PACKAGE, walkThrough } from "../docs/walk-through.js";
import { folder } from "../oracle/cli.js";

test("the page on FIX leads from a settings file to a verdict, and its dialect loads", () => {
  const cwd = folder();
  expect(walkThrough("docs/fix.md", { before: LINK_PACKAGE, cwd })).toBe(1);
  expect(loadDialect(join(cwd, "ours.yaml")).instructions).toMatchObject({ minQty: "5002={}", "tif=fok": null });
});

import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, it } from "vitest";
import { planOfRun, play, wholeScope } from "../../properties/arbitraries/index.js";
import { openReference } from "../../src/engine/reference.js";
import { findRulebook } from "../../src/registry.js";
import { storiesOf, writePage } from "../../src/render/page.js";
import { layoutFaults, useBrowser } from "./browser.js";

const { folder, open } = useBrowser();

it.each(["price-time", "iex", "edgx-options", "nyse-american"])(
  "generated markets of %s are drawn cleanly",
  async (name) => {
    const scope = wholeScope(findRulebook(name), false);
    const sequences = Array.from(
      { length: 10 },
      (_, run) => play(planOfRun(scope, 1, run), scope, openReference).sequence,
    );
    const path = join(folder, `${name}.html`);
    await writePage(path, {
      verdict: "played",
      headline: name,
      stories: sequences.flatMap((sequence) => storiesOf(sequence)),
    });
    const page = await open(pathToFileURL(path).href);
    for (const width of [1280, 360]) {
      await page.setViewportSize({ width, height: 800 });
      expect(await layoutFaults(page), `at ${width} px`).toEqual([]);
    }
    expect(await page.locator("svg.picture:visible").count()).toBeGreaterThan(5);
  },
);

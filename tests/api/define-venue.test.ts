import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import fc from "fast-check";
import { afterAll, describe, expect, test } from "vitest";
import { checkEngine, defineVenue, marketSequence, openReference } from "../../src/index.js";

const capped = {
  name: "capped",
  title: "A book with a largest order",
  clauses: { tooLarge: { title: "too large", statement: "A larger order is rejected.", citation: "Rule 1" } },
  parameters: { largest: { about: "The largest order.", range: [1, 1000], default: 100, clause: "tooLarge" } },
  versions: { "2025-01": {}, "2025-06": { largest: 200 } },
  refusal: (terms, { settings }) => terms.qty > settings.largest && "tooLarge",
};
const order = (qty) => ({ type: "order", id: "a", side: "buy", qty, price: "10.00" });

test("each version is a rulebook, and a bare name means the last", () => {
  defineVenue(capped);
  expect(openReference({ rulebook: "capped@2025-01" })(order(150))).toMatchObject([{ rule: "capped.too-large" }]);
  expect(openReference({ rulebook: "capped" })(order(150))).toMatchObject([{ type: "resting" }]);
  expect(openReference({ rulebook: "capped", params: { largest: 5 } })(order(6))).toMatchObject([{ type: "rejected" }]);
});

test("an engine that ignores the venue's rule is blamed for that clause", async () => {
  defineVenue(capped);
  const engine = { features: ["book"], start: () => openReference({ rulebook: "price-time" }) };
  const { findings } = await checkEngine(engine, { rulebook: "capped" });
  expect(findings.map(({ clause }) => [clause.id, clause.mark])).toEqual([["capped.too-large", "spec"]]);
});

test("a venue's own moves are among the markets that it is tried on", () => {
  const odd = ({ settings, price }) => [{ wait: 12_345 }, { side: "buy", qty: settings.largest - 27, price: price(0) }];
  defineVenue({ ...capped, moves: [odd] });
  const events = fc
    .sample(marketSequence({ rulebook: "capped" }), { seed: 1, numRuns: 20 })
    .flatMap(({ events }) => events);
  expect(events.filter(({ qty, t }) => qty === 173 && t >= 12_345).length).toBeGreaterThan(5);
});

test.each([
  [{ name: "iex" }, "the name is taken by the rulebook iex@"],
  [{ name: "My Venue" }, 'field "name": expected a name of small letters'],
  [{ clauses: { tooLarge: { title: "too large" } } }, 'field "clauses.tooLarge.statement": expected text'],
  [{ invariant: [] }, 'did you mean "invariants"?'],
  [{ invariants: [{ name: "a", claim: "b", clauses: ["tooLarg"], watch() {} }] }, 'did you mean "tooLarge"?'],
  [{ instructions: { price: { about: "Again.", choices: [true] } } }, '"price" is a field of the protocol'],
  [{ versions: { one: { largest: 5000 } } }, 'field "largest": expected a whole number from 1 to 1,000'],
  [
    { versions: {}, parameters: { allocation: { about: "A.", range: [1, 2], default: 1 } } },
    "a different kind of value",
  ],
  [{ chart: ({ when }) => when("isSmall") }, "isSmall"],
])("a definition with %j is refused", (change, message) => {
  expect(() => defineVenue({ ...capped, ...change })).toThrow(message);
});

describe("--venue", () => {
  const folder = mkdtempSync(join(tmpdir(), "venuespec-venue-"));
  afterAll(() => rmSync(folder, { recursive: true }));

  test.each([
    [undefined, "no such file"],
    ["export default {};", "expected its default export to come from defineVenue"],
    ["\nthrow new Error('not ready');", "line 2: not ready"],
  ])("names the file and the cause for %j, with no stack trace", (text, message) => {
    const path = join(folder, `venue-${text?.length}.mjs`);
    if (text) writeFileSync(path, text);
    const { status, stderr } = spawnSync(process.execPath, ["dist/cli.js", "rules", "--venue", path], {
      encoding: "utf8",
    });
    expect([status, stderr.trim().split("\n").length]).toEqual([2, 1]);
    expect(stderr).toContain(path);
    expect(stderr).toContain(message);
  });
});

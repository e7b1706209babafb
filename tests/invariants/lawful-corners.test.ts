import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { Judge } from "../../properties/invariants/index.js";
import { openReference } from "../../src/engine/reference.js";
import { readSequences } from "../../src/readers/sequences.js";
import { findRulebook } from "../../src/registry.js";

// Rare histories that are lawful, and that are easy to take for breaches.
const FOLDER = "tests/invariants/fixtures";

test.each(readdirSync(FOLDER))("%s breaks no invariant", async (name) => {
  const [{ start, events }] = await readSequences(`${FOLDER}/${name}`, {});
  const reference = openReference(start);
  const judge = new Judge(findRulebook(start.rulebook), start.params, { book: true, states: true });
  expect(events.flatMap((event) => judge.observe({ ...reference.apply(event), book: reference.book() }))).toEqual([]);
});

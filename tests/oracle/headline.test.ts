import { describe, expect, it } from "vitest";
import { checkEngine } from "../../src/commands/check/check-engine.js";
import { junitOf } from "../../src/render/verdict/junit.js";
import { summaryLines } from "../../src/render/verdict/text.js";
import { engineOf, iocRests, tradesOnly } from "./engines.js";

const clause = (id, mark) => ({ id, mark, title: `title of ${id}`, statement: "…", citation: `Rule ${id}` });
const [FILED, OTHER, READING] = [clause("a", "filing"), clause("b", "spec"), clause("c", "reading")];

const summaryWith = (finding) => ({
  command: "check",
  verdict: "broken" as const,
  subject: "mine",
  rulebook: "venue",
  headline: "unused",
  notes: [],
  findings: [{ got: "this", expected: "that", story: [], notes: [], counterexample: [], ...finding }],
});

describe("the headline says what the engine did, then what it should have done, then why", () => {
  it.each([
    [{ clause: FILED }, "breaks Rule a [filing]"],
    [{ clause: clause("d", "definition") }, "breaks d [definition]"],
    [{ clause: FILED, otherClauses: [OTHER] }, "breaks Rule a [filing] or Rule b [spec]"],
    [
      { clause: READING, invariant: { name: "x", claim: "", message: "" } },
      "departs from our reading of venue (title of c)",
    ],
    [{ clause: FILED, otherClauses: [READING] }, "departs from our reading of venue (title of c)"],
  ])("%#", (finding, why) => {
    const headline = `mine gave “this”, and should have given “that”: it ${why}`;
    expect(summaryLines(summaryWith(finding))[0]).toBe(`✗ ${headline}`);
    expect(junitOf(summaryWith(finding))).toContain(`<failure message="${headline}">`);
  });
});

it("shows each parameter of the counterexample that is not the default", async () => {
  const params = { tick: "0.05", reduceKeepsPriority: true };
  const { text } = await checkEngine(engineOf({ wrap: iocRests }), {
    rulebook: "price-time",
    features: ["ioc"],
    params,
  });
  expect(text).toMatch(/\n {2}with tick=0.05\n {2}1 /);
});

it("says in one line what was not judged, and names it all only if asked", async () => {
  const run = (verbose) =>
    checkEngine(engineOf({ wrap: tradesOnly(), features: ["cancel"] }), { rulebook: "price-time", runs: 30, verbose });
  const [brief, full] = [(await run(false)).text, (await run(true)).text];
  expect(brief).toMatch(
    /\n {2}Not judged +\d+ of \d+ clauses, \d+ features and \d+ invariants: --verbose names them\n/,
  );
  for (const name of ["common.ioc", "postOnly", "nothingMarketableRests"]) {
    expect([brief.includes(name), full.includes(name)]).toEqual([false, true]);
  }
});

describe("the advice to declare limits.maxQty", () => {
  const capped = (answer) => (event) => (event.qty > 5000 ? [{ type: "rejected", id: event.id }] : answer(event));
  const run = (engine) => checkEngine(engineOf({ features: ["ioc"], ...engine }), { rulebook: "price-time", runs: 60 });

  it("is given to an engine that rejects large orders, and works", async () => {
    expect((await run({ wrap: capped })).text).toContain("limits.maxQty");
    expect(await run({ wrap: capped, limits: { maxQty: 5000 } })).toMatchObject({ verdict: "held" });
  });

  it("is not given for another fault", async () => {
    expect((await run({ wrap: iocRests })).text).not.toContain("limits.maxQty");
  });
});

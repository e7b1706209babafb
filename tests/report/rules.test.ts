import { spawnSync } from "node:child_process";
import { describe, expect, it } from "vitest";
import { RULEBOOKS } from "../../src/registry.js";
import { chartInMermaid } from "../../src/render/chart/mermaid.js";
import { inWords, pathOf, statesOf, transitionsOf } from "../../src/render/chart/model.js";
import { chartInSvg } from "../../src/render/chart/svg.js";

const rules = (...args) => spawnSync(process.execPath, ["dist/cli.js", "rules", ...args], { encoding: "utf8" });

describe("venuespec rules", () => {
  it("lists every rulebook and clause", () => {
    const { status, stdout } = rules();
    expect(status).toBe(0);
    for (const { id, clauses } of RULEBOOKS)
      for (const word of [id, ...clauses.map((clause) => clause.id)]) expect(stdout).toContain(word);
  });

  it("gives one version's clauses with source and mark", () => {
    const [after, before] = [rules("iex").stdout, rules("iex@2022-10").stdout];
    expect(after).toContain("iex.reprice\n  IEX Rule 11.190(b)(7)(E)(i) [filing: SR-IEX-2022-10]");
    expect(after).toMatch(/iex\.no-quote\n.*\[reading\]/);
    expect(before).not.toContain("(E)(i)");
  });

  it("prints one JSON object, with defaults as a start would carry them", () => {
    const { version, rulebooks } = JSON.parse(rules("bzx-options@2022-09", "--json").stdout);
    expect([version, rulebooks.length]).toEqual([1, 1]);
    expect(rulebooks[0].parameters).toContainEqual(
      expect.objectContaining({ name: "drillMaxPeriods", default: 5, range: [1, 5] }),
    );
    expect(rulebooks[0].parameters).toContainEqual(expect.objectContaining({ name: "widthMin", default: "5.00" }));
    expect(rulebooks[0].clauses).toContainEqual(
      expect.objectContaining({ id: "cboe.last-period", mark: "filing", source: "SR-CboeBZX-2022-049" }),
    );
  });

  it("writes a chart in either format", () => {
    expect(rules("iex", "--chart", "svg").stdout).toMatch(/^<svg xmlns.*timer pending.*<\/svg>\n$/s);
    expect(rules("iex", "--chart", "mermaid").stdout).toMatch(
      /^stateDiagram-v2\n.*timerPending --> \w+repriced : timer/s,
    );
  });

  it.each([
    [["iexx"], "unknown rulebook"],
    [["--chart", "svg"], "--chart needs a rulebook"],
    [["iex", "--chart", "png"], "svg, mermaid"],
    [["iex", "--chart", "svg", "--json"], "cannot be used with"],
  ])("refuses %j", (args, cause) => {
    expect(rules(...args)).toMatchObject({ status: 2, stdout: "", stderr: expect.stringContaining(cause) });
  });
});

describe("the diagrams", () => {
  it.each(RULEBOOKS)("of $id hold every state and transition", async ({ chart }) => {
    const states = statesOf(chart);
    const svg = await chartInSvg(chart);
    const drawn = [...svg.matchAll(/data-state="([^"]*)"/g)].map(([, path]) => path);
    expect(drawn.sort()).toEqual(
      states
        .filter(({ type }) => type === "atomic" || type === "final")
        .map(pathOf)
        .sort(),
    );
    expect(chartInMermaid(chart).match(/%%/g)).toHaveLength(states.flatMap(transitionsOf).length);
  });

  it("put names into words", () => {
    expect(["isDLimit", "cqiAdjusted", "NBBO_IMPROVED"].map(inWords)).toEqual([
      "is D-Limit",
      "CQI adjusted",
      "NBBO improved",
    ]);
  });
});

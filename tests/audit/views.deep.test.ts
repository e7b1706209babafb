import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { findRulebook, RULEBOOKS } from "../../src/registry.js";
import { recorded, textOf } from "./logs.js";
import { auditTexts, fullView, marketData, memberView } from "./views.js";

const RUNS = Number(process.env.AUDIT_RUNS ?? 45);

const VIEWS = {
  full: fullView,
  "market-data": marketData,
  member: (entries) => memberView(entries, (id) => id.charCodeAt(id.length - 1) % 3 > 0),
};

const isTrade = ({ type }) => type === "trade";

function withPartiesHidden(lines, choices) {
  const hidden = [{}, { buy: null }, { sell: "" }, { buy: undefined, sell: null }];
  return lines.map((line, at) => (isTrade(line) ? { ...line, ...hidden[choices[at % choices.length] % 4] } : line));
}

/** Within each run of trades at one time. */
function withFillsShuffled(lines, choices) {
  const shuffled = [];
  let from = 0;
  for (const [at, line] of lines.entries()) {
    const sharesParty = ["buy", "sell"].some(
      (side) => line[side] && lines.slice(from, at).every((each) => each[side] === line[side]),
    );
    if (!isTrade(line) || !isTrade(lines[from]) || line.t !== lines[from].t || !sharesParty) from = at;
    shuffled.splice(from + (choices[at % choices.length] % (at - from + 1)), 0, line);
  }
  return shuffled;
}

const FORMS = {
  "as it is": (lines) => [{ "log.jsonl": textOf(lines) }],
  "with parties hidden": (lines, choices) => [{ "log.jsonl": textOf(withPartiesHidden(lines, choices)) }],
  "with fills shuffled": (lines, choices) => [
    { "log.jsonl": textOf(withFillsShuffled(lines, choices)) },
    { unorderedFills: true },
  ],
  "in two files": (lines) => {
    const numbered = lines.map((line, seq) => ({ ...line, seq }));
    return [
      { "a.jsonl": textOf(numbered.filter(isTrade)), "b.jsonl": textOf(numbered.filter((line) => !isTrade(line))) },
    ];
  },
};

const choices = fc.array(fc.nat(1000), { minLength: 7, maxLength: 23 });

function holdsFor(rulebook, view, form, numRuns) {
  const property = fc.asyncProperty(fc.nat(100_000), choices, async (run, chosen) => {
    const { start, entries } = recorded(rulebook, run);
    const [files, options] = FORMS[form]([start, ...VIEWS[view](entries, start)], chosen);
    const { findings, lines, trades, verdict } = await auditTexts(files, { ...options, view, rulebook: rulebook.id });
    const isCertain = view === "full" || !rulebook.features.includes("away");
    expect(findings.filter(({ doubt }) => isCertain || !doubt)).toEqual([]);
    if (trades.judged > 0 && isCertain) expect(verdict).toBe("held");
    expect(lines.read).toBe(Object.values(files).join("").split("\n").length - 1);
    expect(Object.values(lines.skipped).reduce((sum, each) => sum + each, lines.judged)).toBe(lines.read);
    expect(lines.skipped).not.toHaveProperty("not accounted for");
  });
  return fc.assert(property, { seed: 1, numRuns, endOnFailure: true });
}

describe.each(Object.keys(VIEWS))("in the %s view", (view) => {
  test.each(Object.keys(FORMS))("a true log of price-time passes %s", (form) =>
    holdsFor(findRulebook("price-time"), view, form, RUNS),
  );

  const venues = RULEBOOKS.filter((each) => each.name !== "price-time" && findRulebook(each.name) === each);
  test.each(venues)("a true log of $id is never blamed", (rulebook) => holdsFor(rulebook, view, "as it is", RUNS / 3));
});

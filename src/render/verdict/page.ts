import { answerOf } from "../../protocol/given.js";
import { decodeSequence } from "../../protocol/sequence.js";
import { decodeParams } from "../../protocol/wire.js";
import { findRulebook } from "../../registry.js";
import type { Finding } from "../../verdict/finding.js";
import type { Summary } from "../../verdict/summary.js";
import { type Page, type Story, storiesOf } from "../page.js";
import { findingLines } from "./text.js";
import { headlineOf, headlineOfFinding, notesOf, shown, speaksForItself } from "./words.js";

function storiesOfFinding(summary: Summary, finding: Finding): Story[] {
  const { counterexample, expected, got, clause, invariant, replay, answers, beside } = finding;
  if (!counterexample) return [];
  const { start, events } = decodeSequence(counterexample);
  const sequence = { start: { ...start, params: { ...decodeParams(summary.profile ?? {}), ...start.params } }, events };
  const outcomes = beside ? [expected, got] : [expected && `Expected: ${expected}`, got && `Got: ${got}`];
  const message = [invariant?.claim, ...outcomes].filter(Boolean).join("\n");
  return storiesOf(sequence, {
    title: speaksForItself(summary) ? undefined : headlineOfFinding(summary, finding),
    replay,
    beside: beside?.start ?? summary.subject,
    answers: answers?.map(answerOf),
    findings: [{ at: sequence.events.length - 1, message, clause: clause?.id, otherClause: beside?.clause?.id }],
  });
}

export function pageOf(summary: Summary): Page {
  const { verdict, rulebook, findings, known = [], table = [], notes, facts, details, clauses: counts } = summary;
  // The page draws the clauses as a table.
  const { Exercised: _, "Never reached": __, ...rest } = { ...facts, ...details };
  return {
    verdict,
    headline: headlineOf(summary),
    notes: [
      ...(table.length > 0 ? [table.join("\n")] : []),
      ...new Set(
        findings.flatMap((each) => (each.counterexample ? notesOf(each) : findingLines(summary, each).join("\n"))),
      ),
      ...known.map(({ message }) => message),
      ...notes,
    ],
    facts: Object.fromEntries(shown(rest)),
    stories: findings.flatMap((finding) => storiesOfFinding(summary, finding)),
    coverage: rulebook && counts && findings.length === 0 ? { rulebook: findRulebook(rulebook), counts } : undefined,
  };
}

import { answerOf } from "../../protocol/given.js";
import { findRulebook } from "../../registry.js";
import type { Case } from "../../runner/check/explain.js";
import type { CheckVerdict, Finding } from "../../verdict/verdict.js";
import { type Page, type Story, storiesOf } from "../page.js";
import { factsOf, headlineOf, headlineOfFinding, knownLine, notesOfFinding } from "./words.js";

function storiesOfCase(verdict: CheckVerdict, finding: Finding, { sequence, answers }: Case): Story[] {
  const { expected, got, clause, invariant, replay } = finding;
  const message = [...(invariant ? [invariant.claim] : []), `Expected: ${expected}`, `Got: ${got}`].join("\n");
  return storiesOf(sequence, {
    title: verdict.findings.length > 1 ? headlineOfFinding(verdict, finding) : undefined,
    replay,
    beside: verdict.engine,
    answers: answers?.map(answerOf),
    findings: [{ at: sequence.events.length - 1, message, clause: clause?.id }],
  });
}

export function pageOf(verdict: CheckVerdict, cases: readonly Case[]): Page {
  const { findings, known, notes, clauses, matches } = verdict;
  // The page draws the clauses as a table.
  const facts = Object.entries(factsOf(verdict)).filter(
    ([label]) => label !== "Exercised" && label !== "Never reached",
  );
  return {
    verdict: matches ? "differs" : verdict.verdict,
    headline: headlineOf(verdict),
    notes: [
      ...new Set(findings.flatMap((finding) => notesOfFinding(verdict, finding))),
      ...known.map(knownLine),
      ...notes,
    ],
    facts: Object.fromEntries(facts),
    stories: cases.flatMap((each, index) => storiesOfCase(verdict, findings[index] as Finding, each)),
    coverage: findings.length > 0 ? undefined : { rulebook: findRulebook(verdict.rulebook), counts: clauses },
  };
}

import type { Summary } from "../../verdict/summary.js";
import { type Markup, markup } from "../markup.js";
import { findingLines } from "./text.js";
import { headlineOfFinding } from "./words.js";

interface TestCase {
  readonly name: string;
  readonly result?: {
    readonly tag: "failure" | "error" | "skipped";
    readonly message: string;
    readonly lines?: readonly string[];
  };
}

function caseMarkup(suite: string, { name, result }: TestCase): Markup {
  const opening = markup`<testcase classname="${suite}" name="${name}"`;
  if (!result) return markup`${opening}/>\n`;
  const { tag, message, lines = [] } = result;
  return markup`${opening}><${tag} message="${message}">${lines.map((line) => markup`${line}\n`)}</${tag}></testcase>\n`;
}

function documentOf(command: string, suite: string, cases: readonly TestCase[]): string {
  const count = (tag: string): number => cases.filter(({ result }) => result?.tag === tag).length;
  const counts = markup`tests="${cases.length}" failures="${count("failure")}" errors="${count("error")}"`;
  const document = markup`<?xml version="1.0" encoding="UTF-8"?>
    <testsuites name="venuespec ${command}" ${counts}>
    <testsuite name="${suite}" ${counts} skipped="${count("skipped")}">
    ${cases.map((each) => caseMarkup(suite, each))}</testsuite>
    </testsuites>\n`;
  // The only characters that XML forbids and `markup` lets through.
  return document.source.replace(/[\ufffe\uffff]/g, "\ufffd");
}

/** A test case for each finding, known failure and clause. A clause that was not seen to hold is skipped, not passed. */
export function junitOf(summary: Summary): string {
  const { command, verdict, subject, rulebook, headline, findings, known = [], clauses = {} } = summary;
  const blamed = new Set(findings.map(({ clause }) => clause?.id));
  const whySkipped = (count: number): string | undefined =>
    count === 0 ? "never reached" : findings.length > 0 ? "the run did not hold" : undefined;
  const cases = [
    ...findings.map((finding): TestCase => {
      const message = headlineOfFinding(summary, finding);
      const lines = findingLines(summary, finding);
      return { name: finding.signature ?? message, result: { tag: "failure", message, lines } };
    }),
    ...known.map(
      ({ note, message, stands }): TestCase => ({
        name: `known failure: ${note}`,
        result: { tag: stands ? "skipped" : "failure", message },
      }),
    ),
    ...(verdict === "inconclusive" ? [{ name: "coverage", result: { tag: "error", message: headline } } as const] : []),
    ...Object.entries(clauses)
      .filter(([id]) => !blamed.has(id))
      .map(([name, count]): TestCase => {
        const message = whySkipped(count);
        return { name, result: message === undefined ? undefined : { tag: "skipped", message } };
      }),
  ];
  const suite = rulebook ? `${subject} against ${rulebook}` : subject;
  return documentOf(command, suite, cases.length > 0 ? cases : [{ name: headline }]);
}

/** For a command that reached no verdict, so that CI never reads an earlier run's report as this one's. */
export function junitOfError(command: string, text: string): string {
  const lines = text.split("\n");
  return documentOf(command, command, [{ name: command, result: { tag: "error", message: lines[0] ?? "", lines } }]);
}

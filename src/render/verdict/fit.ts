import { counted } from "../../text/limits.js";
import type { Convention } from "../../verdict/fit.js";
import type { Summary } from "../../verdict/summary.js";
import type { CheckVerdict } from "../../verdict/verdict.js";
import { summaryOfCheck } from "./check.js";
import { valueInWords } from "./words.js";

function conventionLines({ parameter, value, means, story, got, byDefault }: Convention): string[] {
  const waits = story.some(({ time }) => time !== story[0]?.time);
  return [
    "",
    `• ${means} (${parameter}=${valueInWords(value)})`,
    ...story.map(({ number, time, event }) => `  ${String(number).padStart(3)}  ${waits ? `${time}  ` : ""}${event}`),
    ...(got === undefined ? [] : [`         its answer  ${got}`, `          otherwise  ${byDefault}`]),
  ];
}

/** What `fit` shows beyond the verdict of its last check. `checkCommand` is the check that uses the profile. */
export function summaryOfFit(
  verdict: CheckVerdict,
  conventions: readonly Convention[],
  { file, checkCommand }: { file: string; checkCommand: string },
): Partial<Summary> {
  const { engine, rulebook, findings } = verdict;
  const { notes, facts } = summaryOfCheck(verdict);
  const opening =
    conventions.length === 0
      ? `No convention sets ${engine} apart from the defaults of ${rulebook}.`
      : `${engine} differs from the defaults of ${rulebook} by ${counted(conventions.length, "convention")}. Make sure that each is intended.`;
  const unexplained = findings.length > 0 ? ["", "No convention explains what follows."] : [];
  return {
    command: "fit",
    table: [opening, ...conventions.flatMap(conventionLines), ...unexplained],
    notes: [...notes, `Wrote ${file}. From now on: ${checkCommand}`],
    facts: { ...facts, Profile: "" },
  };
}

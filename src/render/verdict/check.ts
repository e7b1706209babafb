import { join } from "node:path";
import { isInput } from "../../files/guard.js";
import { writeFileWhole } from "../../files/write-file.js";
import type { WireEvent, WireParams } from "../../protocol/wire-types.js";
import { counted } from "../../text/limits.js";
import type { Answers, Finding } from "../../verdict/finding.js";
import type { Summary } from "../../verdict/summary.js";
import type { CheckVerdict, Finding as EngineFinding, KnownOutcome } from "../../verdict/verdict.js";
import { commandLine, counterexampleName, saveSequence } from "./counterexamples.js";
import { coverageOf } from "./coverage.js";
import { type OutputOptions, present } from "./present.js";
import { campaignInWords, gaveAndShouldHave, settingsIn } from "./words.js";

const STOPPED = { died: "dies on", hung: "hangs on", error: "answers with an error to" };

const withParams = (rulebook: string, params: WireParams): string =>
  [rulebook, settingsIn(params).join(" and ")].filter(Boolean).join(" with ");

function asShown({ engine, rulebook, matches }: CheckVerdict, finding: EngineFinding): Finding {
  const { kind } = finding;
  if (kind !== "difference") {
    if (kind === "error" && finding.clause) return finding;
    const what =
      kind === "nondeterministic"
        ? "is nondeterministic: it answers the same events differently"
        : `${STOPPED[kind]} a valid event`;
    return { ...finding, expected: undefined, headline: `${engine} ${what}` };
  }
  if (!matches) return finding;
  const flags = [
    ...(matches.rulebook === rulebook ? [] : [`--rulebook ${matches.rulebook}`]),
    ...settingsIn(matches.params).map((setting) => `--param ${setting}`),
  ];
  const held = `Against that, it held for ${counted(matches.events, "event")}. If that is what you meant, pass ${flags.join(" ")}.`;
  const headline = `${gaveAndShouldHave(engine, finding)} under ${rulebook}: it matches ${withParams(matches.rulebook, matches.params)}`;
  return { ...finding, headline, notes: [held, ...finding.notes] };
}

function headlineOf(facts: CheckVerdict): string {
  const { verdict, engine, rulebook, params, findings, known, reason, events, waived = [] } = facts;
  if (findings.length > 0) return `${engine} differs from ${rulebook} in ${counted(findings.length, "way")}`;
  if (verdict === "broken") return "the known-failures file is out of date";
  if (reason) return `inconclusive for ${engine}: ${reason}`;
  const exceptions = known.length > 0 ? `, apart from ${counted(known.length, "known failure")}` : "";
  const waivers = waived.length > 0 ? `, with ${counted(waived.length, "clause")} waived` : "";
  const profiled = settingsIn(facts.profile).length > 0 ? ", under its profile," : "";
  return `${engine} agrees with ${withParams(rulebook, params)}${profiled} on ${counted(events, "event")}${exceptions}${waivers}`;
}

function knownLine({ note, state, met }: KnownOutcome): string {
  if (state === "failing") return `Known failure, met ${counted(met, "time")}: ${note}`;
  const change = state === "fixed" ? "now replays clean" : "now fails in another way";
  return `A known failure ${change}, so remove its entry, or pass --update-known-failures: ${note}`;
}

/** `answers` are what the engine said to each counterexample. */
export function summaryOfCheck(verdict: CheckVerdict, answers: readonly (Answers | undefined)[] = []): Summary {
  const { engine, rulebook, findings, known, notes, seed, shard, runsDone, events, trades, clauses } = verdict;
  const campaign = seed === null ? "replayed" : `in ${counted(runsDone, "run")}, ${campaignInWords(seed, shard)}`;
  const coverage = coverageOf(verdict);
  // The first difference ends a run, so its coverage says nothing of the engine. Nor does that of one file.
  const isBrief = findings.length > 0 || seed === null;
  return {
    command: "check",
    verdict: verdict.matches ? "differs" : verdict.verdict,
    subject: engine,
    rulebook,
    profile: verdict.profile,
    headline: headlineOf(verdict),
    findings: findings.map((finding, index) => ({ ...asShown(verdict, finding), answers: answers[index] })),
    known: known.map((each) => ({ note: each.note, message: knownLine(each), stands: each.state === "failing" })),
    notes,
    facts: {
      Judged: `${counted(events, "event")} and ${counted(trades, "trade")} ${campaign}`,
      Profile: settingsIn(verdict.profile).join(", "),
      Waived: verdict.waived?.join(", ") ?? "",
      ...(!isBrief && coverage.facts),
    },
    details: { ...coverage.facts, ...coverage.details },
    seed,
    clauses,
  };
}

export interface CheckOutput extends OutputOptions {
  /** The folder for counterexamples. Without one, none is saved. */
  readonly out?: string | undefined;
  readonly answers?: readonly (Answers | undefined)[];
  /** What follows `check --replay FILE` in the command that replays a counterexample. */
  readonly replayWords?: readonly string[];
  /** What another command adds to a verdict of `check`. */
  readonly extra?: { readonly summary: Partial<Summary>; readonly json: object };
  readonly asFix?: ((events: readonly WireEvent[]) => Promise<string>) | undefined;
}

export function presentCheck(bare: CheckVerdict, output: CheckOutput): Promise<number> {
  const { out, answers, replayWords, asFix, extra } = output;
  const findings = bare.findings.map((finding, index) => {
    const file = out === undefined ? undefined : join(out, counterexampleName(index));
    return file === undefined || isInput(file)
      ? finding
      : { ...finding, file, replay: replayWords && commandLine("check", "--replay", file, ...replayWords) };
  });
  const verdict = { ...bare, findings };
  return present(
    { ...summaryOfCheck(verdict, answers), ...extra?.summary },
    { ...verdict, ...extra?.json },
    output,
    async () => {
      for (const { file, counterexample } of findings) {
        if (file) saveSequence(file, counterexample);
        if (file && asFix) writeFileWhole(file.replace(/jsonl$/, "fix"), await asFix(counterexample));
      }
    },
  );
}

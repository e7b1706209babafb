import type { Clause } from "../../../spec/model/clause.js";
import type { WireParams } from "../../protocol/wire-types.js";
import { counted, withCommas } from "../../text/limits.js";
import type { CheckVerdict, Finding, KnownOutcome } from "../../verdict/verdict.js";

// The sentences that the terminal, JUnit and the page have in common. None is escaped.

const OUR_READING = "This rests on our reading of a gap in the sources, which no exchange has confirmed.";

export const settingsIn = (params: WireParams): string[] =>
  Object.entries(params).map(([name, value]) => `${name}=${typeof value === "object" ? JSON.stringify(value) : value}`);

const withParams = (rulebook: string, params: WireParams): string =>
  [rulebook, settingsIn(params).join(" and ")].filter(Boolean).join(" with ");

export const citationOf = ({ citation, mark, source }: Clause): string =>
  `${citation} [${[mark, source].filter(Boolean).join(" ")}]`;

const STOPPED = { died: "dies on", hung: "hangs on", error: "answers with an error to" };

export function headlineOfFinding({ engine, rulebook, matches }: CheckVerdict, finding: Finding): string {
  const { kind, clause, invariant } = finding;
  if (kind === "nondeterministic") return `${engine} is nondeterministic: it answers the same events differently`;
  if (kind !== "difference") return `${engine} ${STOPPED[kind]} a valid event`;
  if (matches) return `${engine} differs from ${rulebook}, and matches ${withParams(matches.rulebook, matches.params)}`;
  if (invariant) return `${engine} breaks the invariant ${invariant.name}`;
  if (!clause) return `${engine} differs from ${rulebook}`;
  if (clause.mark === "reading") return `${engine} departs from our reading of ${rulebook}: ${clause.title}`;
  return `${engine} breaks ${citationOf(clause)}`;
}

export function headlineOf(verdict: CheckVerdict): string {
  const { engine, rulebook, params, findings, known, reason, events } = verdict;
  if (findings.length > 1 && !verdict.matches) return `${engine} differs from ${rulebook} in ${findings.length} ways`;
  if (findings[0]) return headlineOfFinding(verdict, findings[0]);
  if (verdict.verdict === "broken") return "the known-failures file is out of date";
  if (reason) return `inconclusive for ${engine}: ${reason}`;
  const exceptions = known.length > 0 ? `, apart from ${counted(known.length, "known failure")}` : "";
  return `${engine} agrees with ${withParams(rulebook, params)} on ${counted(events, "event")}${exceptions}`;
}

export function notesOfFinding({ matches, rulebook }: CheckVerdict, { clause, notes }: Finding): string[] {
  const reading = clause?.mark === "reading" ? [OUR_READING] : [];
  if (!matches) return [...reading, ...notes];
  const flags = [
    ...(matches.rulebook === rulebook ? [] : [`--rulebook ${matches.rulebook}`]),
    ...settingsIn(matches.params).map((setting) => `--param ${setting}`),
  ];
  const held = `Against that, it held for ${counted(matches.events, "event")}. If that is what you meant, pass ${flags.join(" ")}.`;
  return [held, ...reading, ...notes];
}

export function knownLine({ note, state, met }: KnownOutcome): string {
  if (state === "failing") return `Known failure, met ${counted(met, "time")}: ${note}`;
  const update = state === "fixed" ? "now replays clean" : "now fails in another way";
  return `A known failure ${update}, so remove its entry, or pass --update-known-failures: ${note}`;
}

/** What was tested and what was not, by label. */
export function factsOf(verdict: CheckVerdict): Record<string, string> {
  const { seed, shard, runsDone, events, trades, features, clauses, notJudged } = verdict;
  const idsWhere = (fired: boolean): string[] => Object.keys(clauses).filter((id) => (clauses[id] ?? 0) > 0 === fired);
  const campaign = seed === null ? "replayed" : `in ${counted(runsDone, "run")}, seed ${seed}`;
  const facts = {
    Judged: `${counted(events, "event")} and ${counted(trades, "trade")} ${campaign}${shard.count > 1 ? `, shard ${shard.index}/${shard.count}` : ""}`,
    Compared: features.tested.includes("book")
      ? "reports, and the book after every event"
      : `reports, but no book${seed === null ? "" : ": each run ends with a sweep"}`,
    Features:
      seed === null ? "" : features.tested.filter((name) => name !== "book").join(" ") || "Day limit orders only",
    "Not declared": features.notDeclared.join(" "),
    Exercised: `${idsWhere(true).length} of ${Object.keys(clauses).length} clauses: ${idsWhere(true)
      .map((id) => `${id}×${withCommas(clauses[id] ?? 0)}`)
      .join(", ")}`,
    "Never reached": idsWhere(false).join(", "),
    "Not judged":
      notJudged.length > 0
        ? `these invariants need reports that it does not give, though its trades were compared all the same: ${notJudged.join(", ")}`
        : "",
  };
  return Object.fromEntries(Object.entries(facts).filter(([, text]) => text !== ""));
}

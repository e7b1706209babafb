import { Judge } from "../../../properties/invariants/index.js";
import type { Feature } from "../../../spec/model/features.js";
import { encodeParams } from "../../protocol/encode.js";
import { findRulebook } from "../../registry.js";
import { unknownWord } from "../../text/complaints.js";
import { type Hello, nameOf } from "../../transports/hello.js";
import type { CheckVerdict } from "../../verdict/verdict.js";
import type { Tally } from "../tally.js";
import { ALL_FEATURES, includes, startToSend, type Terms } from "./terms.js";

type Unconcluded = Omit<CheckVerdict, "verdict" | "reason">;

/** Generated runs that pass mean little if they never reached what the user came to test. */
function whyInconclusive({ events, trades, seed, rulebook, features, clauses }: Unconcluded): string | null {
  if (events === 0) return "no event was judged";
  if (seed === null) return null;
  if (trades === 0) return "nothing traded";
  if (features.asked) {
    const reached = features.asked.length === 0 || features.tested.some((name) => includes(features.asked, name));
    return reached
      ? null
      : "none of the features asked for is both declared by the engine and modelled by the rulebook";
  }
  const { family, clauses: all } = findRulebook(rulebook);
  const isVenue = all.some(({ mark }) => mark === "filing");
  const reached = Object.entries(clauses).some(([id, count]) => count > 0 && id.startsWith(`${family}.`));
  return isVenue && !reached
    ? `the declared features reach no clause of ${rulebook} itself, only common order handling`
    : null;
}

export function conclude(facts: Unconcluded, doubt: string | null = null): CheckVerdict {
  const broken = facts.findings.length > 0 || facts.known.some(({ state }) => state !== "failing");
  const reason = broken ? null : (doubt ?? whyInconclusive(facts));
  const { version, command, ...rest } = facts;
  return { version, command, verdict: broken ? "broken" : reason ? "inconclusive" : "held", ...rest, reason };
}

type Coverage = Omit<Unconcluded, "seed" | "runs" | "shard" | "keepGoing" | "findings" | "matches" | "known">;

/** What was tested, and what was not. */
export function coverageOf(hello: Hello, terms: Terms, asked: readonly Feature[] | undefined, tally: Tally): Coverage {
  const rulebook = findRulebook(terms.start.rulebook);
  const gives = { book: terms.features.includes("book"), states: tally.statesComplete };
  const unknown = hello.features?.filter((name) => !ALL_FEATURES.includes(name as Feature)) ?? [];
  const settled = rulebook.clauses.filter(({ unsettled }) => !unsettled);
  return {
    version: 1,
    command: "check",
    engine: nameOf(hello),
    rulebook: rulebook.id,
    params: encodeParams(startToSend(terms.start).params),
    runsDone: tally.runs,
    events: tally.events,
    trades: tally.trades,
    features: {
      asked: asked ?? null,
      tested: terms.features,
      notDeclared: rulebook.features.filter((name) => !includes(hello.features, name)),
    },
    clauses: Object.fromEntries(settled.map(({ id }) => [id, tally.clauses[id] ?? 0])),
    notJudged: [...new Judge(rulebook, terms.start.params, gives).notJudged],
    notes: unknown.slice(0, 10).map((name) => `Its hello has an ${unknownWord("feature", name, ALL_FEATURES)}`),
  };
}

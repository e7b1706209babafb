import { Judge } from "../../../properties/invariants/index.js";
import { common } from "../../../spec/common/clauses.prose.js";
import { declares, type Feature } from "../../../spec/model/features.js";
import { encodeParams } from "../../protocol/encode.js";
import { allFeatures } from "../../protocol/vocabulary.js";
import { findRulebook } from "../../registry.js";
import { unknownWord } from "../../text/complaints.js";
import { withCommas } from "../../text/limits.js";
import { type Hello, nameOf } from "../../transports/hello.js";
import type { CheckVerdict, Finding } from "../../verdict/verdict.js";
import { firings, type Tally } from "../tally.js";
import { includes, startToSend, type Terms } from "./terms.js";

const LARGE_QTY = 500;
/** Two of these overflow 31 bits. */
const HUGE_QTY = 10 ** 9;
const HIGH_PRICE = 10_000;
/** A longer counterexample may not have been shrunk as far as its numbers. */
const LONGEST_ADVISED = 100;
/** Without these, ids are short and books are small. */
const WIDENING_LIMITS = ["maxIdLength", "maxOrders", "maxLevels"] as const;

type Unconcluded = Omit<CheckVerdict, "verdict" | "reason">;

/** Generated runs that pass mean little if they never reached what the user came to test. */
function whyInconclusive({ events, trades, seed, rulebook, features, clauses }: Unconcluded): string | null {
  if (events === 0) return "no event was judged";
  if (seed === null) return null;
  if (trades === 0) return "nothing traded";
  if (features.asked?.length && !features.tested.some((name) => includes(features.asked, name)))
    return "none of the features asked for is both declared by the engine and modelled by the rulebook";
  const isOwn = (id: string): boolean => !id.startsWith("common.");
  const isVenue = findRulebook(rulebook).clauses.some(
    ({ id, mark }) => isOwn(id) && (mark === "filing" || mark === "spec"),
  );
  if (!isVenue || Object.keys(clauses).some((id) => isOwn(id) && clauses[id])) return null;
  const which = features.asked ? "features asked for" : "declared features";
  return `the ${which} reach no clause of ${rulebook} itself, only common order handling`;
}

/** Shrinking makes each size small and each price near 10, so one that is not is part of the cause. */
function withLimitAdvice(finding: Finding): Finding {
  const { counterexample, got, kind, symptom, notes, run } = finding;
  const most = (field: "qty" | "price"): number =>
    counterexample.reduce((most, event) => Math.max(most, Number((event as Record<string, unknown>)[field] ?? 0)), 0);
  const [qty, price] = [most("qty"), most("price")];
  const mayBeRefusal = kind === "error" || got.includes(" is rejected") || symptom.startsWith("missing");
  const advice = [
    qty >= LARGE_QTY &&
      mayBeRefusal &&
      `If the engine refuses a size of ${withCommas(qty)} on purpose, declare the largest that it takes as limits.maxQty.`,
    qty >= HUGE_QTY &&
      !mayBeRefusal &&
      `This takes a size of ${withCommas(qty)}. If the engine is not meant for such sizes, declare limits.maxQty.`,
    price >= HIGH_PRICE &&
      `This takes a price of ${withCommas(Math.floor(price))} or so. If the engine is not meant for such prices, declare limits.maxPrice.`,
  ].filter((note) => note !== false);
  const isShrunk = run !== null && counterexample.length <= LONGEST_ADVISED;
  return isShrunk ? { ...finding, notes: [...new Set([...notes, ...advice])] } : finding;
}

/** Many engines leave these checks to whatever stands in front of them. */
const CHECKS = new Map([
  [common.offTick.id, "offTick"],
  [common.duplicateId.id, "duplicateId"],
]);

function withFeatureAdvice(finding: Finding): Finding {
  const { clause, expected, notes, run } = finding;
  const feature = run !== null && expected.includes(" is rejected") && CHECKS.get(clause?.id ?? "");
  const advice = `If the engine leaves this check to its caller, list its features without ${feature} and validation.`;
  return feature && !notes.includes(advice) ? { ...finding, notes: [...notes, advice] } : finding;
}

export function conclude(facts: Unconcluded, doubt: string | null = null): CheckVerdict {
  const broken = facts.findings.length > 0 || facts.known.some(({ state }) => state !== "failing");
  const reason = broken ? null : (doubt ?? whyInconclusive(facts));
  const { version, command, ...rest } = facts;
  const verdict = broken ? "broken" : reason ? "inconclusive" : "held";
  return {
    version,
    command,
    verdict,
    ...rest,
    findings: facts.findings.map(withLimitAdvice).map(withFeatureAdvice),
    reason,
  };
}

type Coverage = Omit<Unconcluded, "seed" | "runs" | "shard" | "keepGoing" | "findings" | "matches" | "known">;

/** What was tested, and what was not. */
export function coverageOf(hello: Hello, terms: Terms, asked: readonly Feature[] | undefined, tally: Tally): Coverage {
  const rulebook = findRulebook(terms.start.rulebook);
  const gives = { book: terms.features.includes("book"), states: tally.statesComplete };
  const unknown = hello.features?.filter((name) => !allFeatures().includes(name as Feature)) ?? [];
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
      notDeclared: rulebook.features.filter((name) => !declares(hello.features, name)),
      ...(hello.notTested && { notTested: hello.notTested }),
    },
    clauses: firings(settled, tally),
    notJudged: [...new Judge(rulebook, terms.start.params, gives).notJudged],
    limitsNotDeclared: hello.notTested ? [] : WIDENING_LIMITS.filter((name) => terms.limits[name] === undefined),
    notes: unknown.slice(0, 10).map((name) => `Its hello has an ${unknownWord("feature", name, allFeatures())}`),
  };
}

import type { Step } from "../../../properties/subject.js";
import type { Clause } from "../../../spec/model/clause.js";
import type { GivenReport } from "../../protocol/given.js";
import type { Difference, Symptom } from "../difference.js";

// Two clauses that always fire together differ in what they decide, and only their statements say what that is.

const WORDS = {
  refusal: /reject|refus|accept|check|not apply/i,
  ending: /cancel|expire|kill|rests/i,
  priority:
    /\btime\b(?! is)|order of|priority|first|earliest|oldest|before (all|any)|behind|at the back|(in|its) place/i,
  price: /price|tick|limit|works? |slid|NB[BO]|offer|PBO/i,
  size: /size|quantity|round lot|reserve|share|minimum/i,
  trade: /trade|takes?\b|execut|fill|meet/i,
  timing: /second|period|timer|minutes|expiry/i,
};

export type Topic = keyof typeof WORDS;

export const speaksOf = ({ statement }: Clause, topic: Topic): boolean => WORDS[topic].test(statement);

const BY_SYMPTOM: Partial<Record<Symptom, Topic>> = {
  "missing trade": "trade",
  "extra trade": "trade",
  "trade parties": "priority",
  "queue order": "priority",
  "trade level": "price",
  "trade price": "price",
  "price order": "price",
  "order price": "price",
  "trade size": "size",
  allocation: "size",
  "level size": "size",
  "order size": "size",
};

/** What it is that the engine got wrong in its answer to a step, if that is plain. */
export function topicOf(difference: Difference, step: Step, answer: readonly GivenReport[]): Topic | undefined {
  const { symptom, ids, saysRefused, saysEnded, index = -1 } = difference;
  const wanted = step.reports.findLast((report) => "id" in report && ids.includes(report.id));
  if (saysRefused || wanted?.type === "rejected") return "refusal";
  if (saysEnded) return "ending";
  const got = answer[index];
  if (got?.type !== "resting" || wanted?.type !== "resting") return BY_SYMPTOM[symptom];
  const { price = wanted.price, displayPrice = wanted.displayPrice } = got;
  return price === wanted.price && displayPrice === wanted.displayPrice ? "size" : "price";
}

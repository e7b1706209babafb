import type { Explanation } from "./experiment.js";
import type { Evidence } from "./replay.js";

/** A clue's score is its share times the weights that apply to it. They were set on the zoo, in tests/zoo. */
export const WEIGHTS = {
  // Each kind of explanation. Much is explained by an order that is misplaced, and little by a check that is skipped.
  check: 7,
  convention: 4.5,
  request: 8,
  timer: 1.5,
  setting: 1.4,
  version: 1.4,
  instruction: 1.4,
  priority: 0.9,
  fact: 2,
  action: 0.7,
  event: 2.4,
  price: 0.6,
  /** It explains every failing exchange, and spoils no passing one. */
  exact: 3,
  byChance: 0.2,
  /** The reference comes to the clause only after another that the variant leaves. */
  later: 0.4,
  /** The variant follows the clause, and the reference does not. */
  taken: 0.5,
  /** And the variant cancels the order under it, where the reference does nothing. */
  applied: 1.5,
  /** The clause is one that every order meets, and the slip is not in that clause itself. */
  general: 0.5,
  /** The engine says that it rejected the order, which this would not have led to. */
  otherWords: 0.15,
  /** Every explanation but a clause's best. */
  lesser: 0.1,

  /** The clause fires in the failing exchanges, and in few of the passing ones. */
  fired: 3,
  /** It decides another thing than what differs. */
  otherMatter: 0.45,
  /** A part of it goes with failure more closely. */
  whole: 0.8,
  /** It fires only before the event that fails. */
  earlier: 0.9,
  /** It was varied by name, which explained nothing. */
  cleared: 0.65,
  /** A definition is not broken for having been at work. */
  definition: 0.15,
  /** With no engine to ask: the reference followed it for the orders that differ. */
  followed: 1.2,
  /** And a venue's own code noted it without a report, which it does only where the clause makes a difference. */
  silent: 1,

  /** It made the report that differs, or refused the request that the engine took. */
  contradicted: 0.35,
  refused: 3,
  /** An invariant of the clause is broken. */
  broken: 5,
  /** The symptom alone points at it. */
  plain: 0.2,
  /** The engine ended the order, as the clause does when one value is a little different. */
  nearMiss: 6,
  /** The engine dropped it without a word. */
  unsaid: 0.3,
  /** The engine acts at the wrong time, and the timer was set under this clause. */
  setTimer: 8,
  /** The engine rested it where the clause does when the events are a little different. */
  placedAlike: 1.6,
};

export type Weight = keyof typeof WEIGHTS;

export interface Clue {
  readonly clause: string;
  readonly weights: readonly (Weight | false | undefined)[];
  readonly share?: number;
  readonly explains?: boolean;
}

export const scoreOf = ({ weights, share = 1 }: Omit<Clue, "clause">): number =>
  weights.reduce((score, weight) => (weight ? score * WEIGHTS[weight] : score), share);

/** From 0 to 1, how well a change tells the exchanges that the engine fails from those that it passes. */
export const fitOf = ({ covers, spoils }: Explanation, { failing = [] }: Evidence): number =>
  (((covers + 1) / (failing.length + 1)) * ((covers + 1) / (covers + 1 + spoils))) ** 2;

/** No author chose a convention that fits the evidence less well than this. */
const CHOSEN = 0.9;

export function weighed(explanation: Explanation, evidence: Evidence): Required<Pick<Clue, "weights" | "share">> {
  const { kind, spoils, isByChance } = explanation;
  const share = fitOf(explanation, evidence);
  // To ignore or refuse a whole event fits any fault that always shows at that event.
  const isExact = share === 1 && !!evidence.passing && kind !== "event";
  const isRefuted = kind === "convention" && spoils > 0 && share < CHOSEN;
  return {
    weights: [isRefuted ? "setting" : kind, isExact && "exact", isByChance && "byChance"],
    share,
  };
}

export function totalsOf(clues: readonly Clue[]): Map<string, number> {
  const totals = new Map<string, number>();
  const explained = new Set<string>();
  for (const clue of clues.toSorted((one, other) => scoreOf(other) - scoreOf(one))) {
    const isLesser = clue.explains && explained.has(clue.clause);
    if (clue.explains) explained.add(clue.clause);
    totals.set(clue.clause, (totals.get(clue.clause) ?? 0) + scoreOf(clue) * (isLesser ? WEIGHTS.lesser : 1));
  }
  return totals;
}

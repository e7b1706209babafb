/** A clue's score is its share times the weights that apply to it. They were set on two thirds of the zoo, in tests/zoo. */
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
  exact: 2,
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

  /** The clause fires in the failing exchanges, and for `rarest`, no other does so in fewer passing ones. */
  fired: 3,
  rarest: 2,
  /** It fires only before the event that fails. */
  earlier: 0.75,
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
  broken: 3.5,
  /** The symptom alone points at it. */
  plain: 0.2,
  /** The engine ended the order, as the clause does when one value is a little different. */
  nearMiss: 4,
  /** The engine dropped it without a word. */
  unsaid: 0.3,
  /** The engine acts at the wrong time, and the timer was set under this clause. */
  setTimer: 8,
  /** Its statement has no word of what differs. */
  offTopic: 0.45,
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

import { marketSequence, type Scope } from "../../../properties/arbitraries/index.js";
import type { Sequence } from "../../../spec/model/events.js";
import { openReference } from "../../engine/reference.js";
import type { Scopes } from "./scopes.js";

/** The runs before this one are tiny, and the clause cases do their job. */
const FIRST_RUN = 30;
/** A case states the book after every event, so its size grows with the square of its queue. */
const LARGEST_BURST = 24;
const MOST_MOVES = 60;

/** Each ends by sweeping the book, so that an engine which reports only trades is judged on what rested. */
export function seededCases({ basic, usual, binding }: Scopes, seed: number, count: number): Sequence[] {
  const rotation = [basic, usual, usual, usual, usual, binding, usual, binding];
  return Array.from({ length: count }, (_, index) => {
    const scope = rotation[index % rotation.length] as Scope;
    const options = { sweep: "thorough", largestBurst: LARGEST_BURST, mostMoves: MOST_MOVES } as const;
    return marketSequence(scope, openReference, options).run(seed, FIRST_RUN + index).sequence;
  });
}

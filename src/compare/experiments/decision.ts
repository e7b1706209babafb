import type { Rule } from "../../../spec/common/citing.prose.js";
import type { Order } from "../../../spec/common/order.js";

// A slip is one decision that the reference makes the other way. All of them follow from a venue's chart and from the
// questions that the engine asks it, so they need no knowledge of the venue.

export interface Decision {
  readonly kind: "check" | "request" | "timer" | "priority" | "instruction" | "fact" | "action" | "event" | "price";
  /** What the reference does in its place, worded to follow "it". Equal for every decision of one sort. */
  readonly slip: string;
  readonly order?: string | undefined;
  /** The clause that makes the decision, where that is plain. */
  readonly clause?: Rule | undefined;
  /** It takes something to be so that is not. */
  readonly invents?: boolean;
}

/** Asked at each decision whether to make it the other way. */
export type Errs = (decision: Decision) => boolean;

/** The answer of whichever reference is playing. Rulebooks are shared, so it cannot be handed down to their facts. */
let answer: Errs = () => false;

export const errs: Errs = (decision) => answer(decision);

export const decideBy = (next: Errs): void => {
  answer = next;
};

type Method<Owner, Name extends keyof Owner> = NonNullable<Owner[Name]>;

/** Puts `wrapper(right)` in the place of a method, if the owner has it. */
export function wrap<Owner, Name extends keyof Owner>(
  owner: Owner,
  name: Name,
  wrapper: (right: Method<Owner, Name>) => Method<Owner, Name>,
): void {
  const right = owner[name];
  if (typeof right === "function") owner[name] = wrapper(right.bind(owner));
}

export const idOf = ({ terms }: Order): string => terms.id;

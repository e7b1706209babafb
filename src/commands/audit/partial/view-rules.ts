import type { Claim } from "./priority.js";
import type { ShownOrder } from "./shown-book.js";

/** What may be concluded from one view of one rulebook's log. */
export interface ViewRules {
  /** Only a member's log gives each order's whole size. */
  readonly isMember: boolean;
  /** An order may work at a price that the log does not show, and a member's limit says nothing of its display. */
  readonly slides: boolean;
  /** An order that is not displayed may rest across the displayed ones. */
  readonly hidesAcross: boolean;
  /** Whether the earlier of two orders at one price goes first. */
  readonly byTime: boolean;
  /** Rows of one instant may not be in their true order. */
  readonly mergedByTime: boolean;
  readonly unorderedFills: boolean;
  /** Whether an order that cannot rest has had its turn. */
  isOver(order: ShownOrder, t: number): boolean;
  isEvidence(order: ShownOrder, claim: Claim): boolean;
}

import type { Params, Settings } from "../../spec/model/settings.js";
import type { Traits } from "./history/traits.js";
import type { VenueModel } from "./ledger/model.js";
import type { Ticks } from "./ticks.js";

/**
 * A venue's rules, stated a second time so that the general invariants can judge every price, cancel and refusal.
 * It tells one version from another by the clauses that each has, and never by name, so that a copy is judged alike.
 */
export interface Restatement {
  /** Restated so that a wrong default in spec/ is caught. Any other is taken from the rulebook. */
  defaults(clauses: ReadonlySet<string>): Params;
  ticks(settings: Settings): Ticks;
  /** Where it differs from a plain book. */
  readonly traits?: Partial<Traits>;
  readonly model: typeof VenueModel;
  /** By the name of a general invariant, the venue's own clauses that it states as well. */
  readonly statedBy: Readonly<Record<string, readonly string[]>>;
  /** Its rules treat buys and sells alike at every price, short sales aside. */
  readonly isSymmetric: boolean;
  /** But for these clauses, which favour one side or the lower price. */
  readonly oneSidedClauses?: readonly string[];
}

import type { Clause } from "./clause.js";
import type { Dialect } from "./dialect.js";
import type { Feature } from "./features.js";
import type { Instructions } from "./instructions.js";
import type { Parameters } from "./parameters.js";
import type { Params } from "./settings.js";

/** What anyone may know of a rulebook without seeing its rules. */
export interface RulebookInfo {
  /** Such as "iex@2023-01". */
  readonly id: string;
  /** The id without its version. */
  readonly name: string;
  /** The folder in spec/venues/ that holds its rules. */
  readonly family: string;
  readonly title: string;
  /** On a version that follows a filing: that filing, and the id of the version before it. */
  readonly change?: { readonly filing: string; readonly from: string };
  readonly features: readonly Feature[];
  /** Its parameters, each with its default. */
  readonly defaults: Params;
  /** What they mean, but for those in SHARED_PARAMETERS that it takes as they are. */
  readonly parameters?: Parameters;
  /** Order fields beyond those of the protocol. */
  readonly instructions?: Instructions;
  /** How its orders are written in FIX, which `--dialect` then knows by name. */
  readonly dialect?: Dialect;
  /** For pictures: how many nanoseconds a `cqi` determination lasts. */
  readonly signalLasts?: number;
  /** Exactly the clauses that can fire in it. */
  readonly clauses: readonly Clause[];
}

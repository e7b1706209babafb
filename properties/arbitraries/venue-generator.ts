import type { Theme } from "../enumeration/theme.js";
import type { Move } from "./stage.js";

/** How to reach a venue's own rules. */
export interface VenueGenerator {
  readonly moves?: readonly Move[];
  /** The small alphabets over which `explore` tries every short sequence. */
  readonly themes?: readonly Theme[];
}

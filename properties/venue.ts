import type { RulebookInfo } from "../spec/model/rulebook.js";
import type { VenueGenerator } from "./arbitraries/venue-generator.js";
import type { Claim } from "./claims/claim.js";
import type { Invariant } from "./invariants/invariant.js";
import type { Restatement } from "./invariants/restatement.js";
import type { Relation } from "./metamorphic/relation.js";

/** What a venue brings so that its rules can be tested. With none of it, it is held to what is true of any book. */
export interface VenueProperties {
  readonly invariants?: readonly Invariant[];
  readonly restatement?: Restatement;
  /** Its own metamorphic properties. */
  readonly relations?: readonly Relation[];
  /** What its filings say in favour of their changes. */
  readonly claims?: readonly Claim[];
  readonly generator?: VenueGenerator;
}

/** All that the properties may know of a rulebook: none of its rule code. */
export interface TestedRulebook extends RulebookInfo {
  readonly properties: VenueProperties;
}

import type { RulebookInfo } from "../spec/model/rulebook.js";
import type { VenueGenerator } from "./arbitraries/venue-generator.js";
import type { VenueInvariants } from "./invariants/venue-invariants.js";

/** What a venue brings so that its rules can be tested. */
export interface VenueProperties {
  readonly invariants?: VenueInvariants;
  readonly generator?: VenueGenerator;
}

/** All that the properties may know of a rulebook: none of its rule code. */
export interface TestedRulebook extends RulebookInfo {
  readonly properties: VenueProperties;
}

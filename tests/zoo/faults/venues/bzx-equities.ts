import { discretionRules } from "../../../../spec/common/discretion/clauses.prose.js";
import { bzx } from "../../../../spec/venues/bzx-equities/clauses.prose.js";
import { withAllFeatures } from "../../all-features.js";
import { hearing, waiving } from "../../slips.js";

const fault = withAllFeatures("bzx-equities");

export const BZX_EQUITIES = [
  fault(
    [bzx.discretionary, discretionRules.discretion, discretionRules.discretionOnArrival],
    "Discretion goes one tick too far",
    hearing(
      ({ discretion }) => discretion,
      ({ discretion }) => ({ discretion: discretion + 1 }),
    ),
  ),
  fault(
    bzx.discretionaryIoc,
    "A Discretionary Order may be IOC",
    waiving(bzx.discretionaryIoc, ({ price }) => price),
  ),
  fault(
    bzx.discretionaryTerms,
    "A Discretionary Order may be FOK",
    waiving(bzx.discretionaryTerms, ({ price }) => price),
  ),
];

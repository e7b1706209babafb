import { stopsShort } from "../../../invariants/common/matching.js";
import {
  DISCRETION_INVARIANTS,
  noDiscretionWhileSuspended,
  pegsWorkAsDue,
} from "../../../invariants/discretion/invariants.js";
import { EVERYTHING, type Invariant } from "../../../invariants/invariant.js";
import type { IexModel } from "./model.js";

export const PEG_INVARIANTS: readonly Invariant[] = [
  pegsWorkAsDue(
    "pegWorksWhereTheNbboPutsIt",
    "Within its limit and the bands, a pegged buy works one tick below the NBB, at the midpoint or at its offset, never above the NBO, and is cancelled when a side of the NBBO goes.",
    [
      "iex.primary-peg",
      "iex.discretionary-peg",
      "iex.midpoint-peg",
      "iex.offset-peg",
      "iex.peg-locked",
      "iex.peg-bounds",
    ],
  ),
  noDiscretionWhileSuspended(
    "pegUsesNoDiscretionDuringTheSignal",
    "No resting pegged buy trades above its working price while a determination on the bid is in effect.",
    ["iex.discretion-suspended", "iex.discretion-suspended-any-price"],
  ),
  {
    name: "discretionaryPegRechecksTheBook",
    claim:
      "When all else is done, the oldest Discretionary Peg that is not suspended takes all that is within its discretion.",
    clauses: ["iex.recheck", "iex.recheck-order", "iex.recheck-meets-discretion"],
    needs: EVERYTHING,
    ledger: {
      stopped({ order }, { model }) {
        const next = order === (model as IexModel).rechecking && !order.cancelDue && model.nextMatch(order);
        return next ? stopsShort(order, next, next.why ? "iex.recheck-meets-discretion" : "iex.recheck") : undefined;
      },
    },
  },
  ...DISCRETION_INVARIANTS,
];

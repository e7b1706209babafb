import {
  DISCRETION_INVARIANTS,
  noDiscretionWhileSuspended,
  pegsWorkAsDue,
} from "../../invariants/discretion/invariants.js";
import { restatementOf } from "../../invariants/discretion/sliding-model.js";
import { slidingInvariant } from "../../invariants/sliding.js";
import type { VenueProperties } from "../../venue.js";
import { EDGX_CLAIMS } from "./claims.js";
import { generator } from "./generator.js";
import { EdgxModel } from "./model.js";

export const EDGX_EQUITIES_PROPERTIES: VenueProperties = {
  invariants: [
    pegsWorkAsDue(
      "mdoWorksWhereTheNbboPutsIt",
      "Within its limit, an MDO to buy works at the NBB plus its offset, above neither the midpoint nor the NBO, and is cancelled when a side of the NBBO goes.",
      ["edgx-equities.mdo", "edgx-equities.mdo-offset"],
    ),
    noDiscretionWhileSuspended(
      "mdoUsesNoDiscretionDuringQdp",
      "No resting MDO to buy that has QDP trades above its working price for two milliseconds after our best displayed bid is depleted.",
      ["edgx-equities.qdp", "edgx-equities.qdp-trigger", "edgx-equities.qdp-period"],
    ),
    ...DISCRETION_INVARIANTS,
    slidingInvariant("common.slide"),
  ],
  restatement: restatementOf(EdgxModel, ["edgx-equities.mdo-terms", "common.peg-unsuited", "common.peg-no-quote"], {
    defaults: { qdpTrigger: "size-left", qdpIncludesEdge: false },
    traits: { mayRefuseReplace: ({ peg }) => peg !== undefined },
  }),
  claims: EDGX_CLAIMS,
  generator,
};

import { filed, rulesOf, specified } from "../../common/citing.prose.js";
import { readings } from "../../common/clauses.prose.js";
import { pegRules } from "../../common/discretion/clauses.prose.js";
import { DISCRETION_MARKET, discretionMarketClauses } from "../../common/discretion/market.prose.js";
import { SWITCH } from "../../model/parameters.prose.js";
import type { RulebookInfo } from "../../model/rulebook.js";

export const edgx = rulesOf("edgx-equities", {
  mdo: {
    title: "Midpoint Discretionary Order",
    statement:
      "An MDO to buy works at the NBB plus its offset, but above neither the midpoint nor its limit, with discretion up to the midpoint.",
  },
  mdoOffset: {
    title: "offset under QDP",
    statement: "An MDO that has Quote Depletion Protection and names no offset works one tick below the NBB.",
  },
  mdoTerms: { title: "an MDO must be able to rest", statement: "An MDO is rejected if it is IOC, FOK or an ISO." },
  qdp: {
    title: "Quote Depletion Protection",
    statement:
      "An MDO to buy that has the instruction uses no discretion for two milliseconds after our best displayed bid is executed below a round lot.",
  },
  qdpTrigger: {
    title: "what starts QDP",
    statement:
      "QDP starts when a trade with a resting buy at our highest display price leaves less than a round lot displayed there.",
  },
  qdpPeriod: {
    title: "the period of QDP",
    statement:
      "QDP starts at once, even in mid-sweep, starts again at each such trade, and is over at exactly two milliseconds.",
  },
});

declare module "../../model/settings.js" {
  interface Settings {
    readonly qdpTrigger: "size-left" | "size-traded";
    readonly qdpIncludesEdge: boolean;
  }
}

const BOE = "Cboe US Equities Binary Order Entry specification 2.4.55";
const MDO = `${BOE}, and Cboe's web page on the MDO`;
const RULE = "EDGX Rule 11.8(g)";

export const EDGX: Omit<RulebookInfo, "features" | "defaults"> = {
  id: "edgx-equities",
  name: "edgx-equities",
  family: "edgx-equities",
  title: "Cboe EDGX Equities Midpoint Discretionary Order, with Quote Depletion Protection",
  parameters: {
    ...DISCRETION_MARKET.parameters,
    qdpTrigger: {
      about: "Which size must be below a round lot for a trade at our best displayed bid to start QDP.",
      choices: ["size-left", "size-traded"],
      clause: edgx.qdpTrigger.id,
      means: {
        "size-left": "QDP starts when a trade leaves less than a round lot at the best display price.",
        "size-traded": "QDP starts when less than a round lot trades at the best display price.",
      },
    },
    qdpIncludesEdge: {
      about: "Whether QDP is still in effect exactly two milliseconds after it started.",
      choices: SWITCH,
      clause: edgx.qdpPeriod.id,
      means: {
        true: "QDP is still in effect at exactly two milliseconds.",
        false: "QDP is over at exactly two milliseconds.",
      },
    },
  },
  clauses: [
    specified(edgx.mdo, RULE, MDO),
    specified(edgx.mdoOffset, RULE, MDO),
    specified(edgx.mdoTerms, RULE, BOE),
    filed(edgx.qdp, `${RULE}(10), as IEX's filing describes it`, "SR-IEX-2022-10"),
    ...readings(`${RULE}(10)`, edgx.qdpTrigger, edgx.qdpPeriod),
    ...readings(RULE, ...Object.values(pegRules)),
    ...discretionMarketClauses(BOE, "BATS's filing of 25 January 2013, as Traders Magazine quotes it"),
  ],
};

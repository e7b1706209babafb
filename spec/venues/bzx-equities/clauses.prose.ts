import { reading, rulesOf, specified } from "../../common/citing.prose.js";
import { DISCRETION_MARKET, discretionMarketClauses } from "../../common/discretion/market.prose.js";
import type { RulebookInfo } from "../../model/rulebook.js";

export const bzx = rulesOf("bzx-equities", {
  discretionary: {
    title: "Discretionary Order",
    statement:
      "A Discretionary Order to buy, displayed or not, ranks at its price and may trade up to that price plus its discretion.",
  },
  discretionaryIoc: {
    title: "a Discretionary Order cannot be IOC",
    statement: "An IOC order with discretion is rejected.",
  },
  discretionaryTerms: {
    title: "discretion needs a limit order that can rest",
    statement: "A market or FOK order with discretion is rejected.",
  },
});

const BOE = "Cboe US Equities Binary Order Entry specification 2.4.55";
const RULE = "BZX Rule 11.9(c)(10)";

export const BZX: Omit<RulebookInfo, "features" | "defaults"> = {
  id: "bzx-equities",
  name: "bzx-equities",
  family: "bzx-equities",
  title: "Cboe BZX Equities Discretionary Order",
  parameters: DISCRETION_MARKET.parameters,
  clauses: [
    specified(bzx.discretionary, RULE, `${BOE}, DiscretionAmount; SR-IEX-2022-10`),
    specified(bzx.discretionaryIoc, RULE, `${BOE}, DiscretionAmount`),
    reading(bzx.discretionaryTerms, RULE),
    ...discretionMarketClauses(BOE, "BATS's filing of 25 January 2013, as Traders Magazine quotes it"),
  ],
};

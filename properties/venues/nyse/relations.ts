import { against, outcomeOf, type Relation } from "../../metamorphic/relation.js";
import { under } from "../../metamorphic/versions.js";

const TWINS: Readonly<Record<string, string>> = { "nyse-american": "nyse-national", "nyse-national": "nyse-american" };

export const bothNyseExchangesAgree: Relation = {
  name: "bothNyseExchangesAgree",
  claim: "NYSE American and NYSE National give the same reports on every sequence.",
  compare({ rulebook, rulebooks, sequence, steps, open }) {
    const twin = rulebooks.find(({ name, change }) => name === TWINS[rulebook.name] && !change === !rulebook.change);
    return twin && against(under(twin, sequence), outcomeOf(steps), open);
  },
};

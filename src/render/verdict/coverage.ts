import { groupedBy } from "../../collections.js";
import { oneOf } from "../../text/complaints.js";
import { counted, withCommas } from "../../text/limits.js";
import type { Summary } from "../../verdict/summary.js";
import type { CheckVerdict } from "../../verdict/verdict.js";

/** What was tested and what was not: in brief, and then in full. */
export function coverageOf(verdict: CheckVerdict): Pick<Summary, "facts" | "details"> {
  const { seed, features, clauses, notJudged, limitsNotDeclared = [] } = verdict;
  const ids = Object.keys(clauses);
  const [reached, unreached] = [ids.filter((id) => clauses[id]), ids.filter((id) => !clauses[id])];
  const views = ["book", "depth"].filter((name) => features.tested.some((each) => each === name));
  const { notTested = {} } = features;
  const byReason = groupedBy(Object.keys(notTested), (name) => notTested[name]);
  const gaps = [
    unreached.length > 0 && `${unreached.length} of ${ids.length} clauses`,
    features.notDeclared.length > 0 && counted(features.notDeclared.length, "feature"),
    notJudged.length > 0 && counted(notJudged.length, "invariant"),
  ].filter(Boolean);
  return {
    facts: {
      Compared:
        views.length > 0
          ? ["reports", ...views].join(", ")
          : `reports, but no book${seed === null ? "" : ": each run ends with a sweep"}`,
      Features: features.tested.filter((name) => !views.includes(name)).join(" ") || "Day limit orders only",
      "Not judged": gaps.length > 0 ? `${oneOf(gaps).replace(" or ", " and ")}: --verbose names them` : "",
      "Not tested": byReason.map((names) => `${names.join(", ")} (${notTested[names[0]]})`).join("; "),
      "To test more": limitsNotDeclared.length > 0 ? `declare ${oneOf(limitsNotDeclared)} among its limits` : "",
    },
    details: {
      "Not declared": features.notDeclared.filter((name) => !(name in notTested)).join(" "),
      Exercised: `${reached.length} of ${ids.length} clauses: ${reached.map((id) => `${id}×${withCommas(clauses[id] ?? 0)}`).join(", ")}`,
      "Never reached": unreached.join(", "),
      "Need reports": notJudged.length > 0 ? `${notJudged.join(", ")}. Its trades were compared all the same.` : "",
    },
  };
}

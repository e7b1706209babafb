import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { folder } from "../oracle/cli.js";
import { engineOf, saying, tradesOnly } from "../oracle/engines.js";

export const rulebook = "price-time";
export const features = ["market", "ioc", "cancel", "replace", "book"];
export const conventions = { reduceKeepsPriority: false, marketRemainder: "limit" };
export const engineWith = (params, wrap?) =>
  engineOf({ features, wrap: tradesOnly(wrap), as: (start) => ({ ...start, params }) });

export function saved(text) {
  const path = join(folder(), "profile.json");
  writeFileSync(path, text);
  return path;
}

export const atLimit = (inner) => (answer, reference) =>
  saying((reports, { price }) =>
    reports.map((report) => (price && report.type === "trade" ? { ...report, price } : report)),
  )(inner(answer, reference), reference);
export const waiving = { rulebook, waive: ["common.trade"], runs: 80 };

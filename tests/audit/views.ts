import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { Exact } from "../../spec/model/price.js";
import { auditLog } from "../../src/commands/audit/audit-log.js";
import { Results } from "../../src/commands/audit/results.js";
import { verdictOf } from "../../src/commands/audit/verdict.js";
import { folder } from "./logs.js";

/** Audits texts as files, by name. */
export async function auditTexts(files, options = {}) {
  const paths = Object.entries(files).map(([name, text]) => {
    writeFileSync(join(folder, name), text);
    return join(folder, name);
  });
  const results = new Results(1000);
  await auditLog(paths, { rulebook: "price-time", notice() {}, ...options }, results);
  return verdictOf(results);
}

export const linesOf = ({ findings }) => [...new Set(findings.map(({ line }) => line))];

const isTimers = ({ t, rule }, event) => t < event.t || rule === "common.expire";
const tradeOf = ({ t, buy, sell, qty, price }) => ({ type: "trade", t, buy, sell, qty, price });

export const fullView = (entries) =>
  entries.flatMap(({ event, reports }) => [event, ...reports.filter(({ type }) => type === "trade").map(tradeOf)]);

/** A feed gives each order an id of its own. */
function withUniqueIds(entries) {
  const ids = new Map();
  const renamed = (line) => {
    const fields = ["id", "buy", "sell"].filter((field) => field in line);
    return { ...line, ...Object.fromEntries(fields.map((field) => [field, ids.get(line[field]) ?? "none"])) };
  };
  return entries.map(({ event, reports }, at) => {
    const timers = reports.filter((report) => isTimers(report, event)).map(renamed);
    const own = reports.filter((report) => !isTimers(report, event));
    if (event.type === "order" && !own.some(({ rule }) => rule === "common.duplicate-id")) ids.set(event.id, `o${at}`);
    return { event: renamed(event), timers, own: own.map(renamed) };
  });
}

/** What a feed would publish: each displayed order when it is posted, each deletion, and each trade. */
export function marketData(entries, { params }) {
  const [sides, shown, rows] = [new Map(), new Map(), []];
  const remove = (id, t) => shown.delete(id) && rows.push({ type: "cancel", t, id });
  for (const { event, timers, own } of withUniqueIds(entries)) {
    const publish = (report) => {
      const { type, t, id, displayQty: qty, displayPrice: price } = report;
      if (type === "trade") {
        rows.push(tradeOf(report));
        for (const party of [report.buy, report.sell].filter((each) => shown.has(each))) {
          shown.get(party).qty = new Exact(shown.get(party).qty).minus(report.qty).toFixed();
          if (shown.get(party).qty <= 0) shown.delete(party);
        }
      } else if (
        type === "resting" &&
        shown.get(id)?.price === price &&
        qty > 0 &&
        report.rule.startsWith("common.reduce")
      ) {
        if (new Exact(qty).lt(shown.get(id).qty)) rows.push({ type: "replace", t, id, qty });
        shown.set(id, { qty, price });
      } else if (type === "resting" && params.sliceTopsUp && shown.get(id)?.price === price) {
        rows.push({ type: "replace", t, id, qty });
        shown.set(id, { qty, price });
      } else if (type === "resting" || type === "cancelled" || type === "held") {
        remove(id, t);
        if (type !== "resting" || price === null) return;
        rows.push({ type: "order", t, id, qty, price, ...sides.get(id) });
        shown.set(id, { qty, price });
      }
    };
    timers.forEach(publish);
    const isTaken = !own.some(({ type, id }) => type === "rejected" && id === event.id);
    if (event.type === "order" && isTaken) sides.set(event.id, { side: event.side, aon: event.aon, tif: "gtc" });
    if (event.type === "replace" && isTaken && !own.some(({ rule }) => rule.startsWith("common.reduce")))
      remove(event.id, event.t);
    if (event.type === "session") rows.push(event);
    own.forEach(publish);
  }
  return rows;
}

/** One firm's requests, and what it was told. It is not told who the other party was. */
export function memberView(entries, isOurs) {
  const told = (report) => {
    if (report.type !== "trade") return report.id !== undefined && isOurs(report.id) ? [report] : [];
    const [buy, sell] = [report.buy, report.sell].map((id) => (isOurs(id) ? id : null));
    return buy || sell ? [{ ...tradeOf(report), buy, sell }] : [];
  };
  return entries.flatMap(({ event, reports }) => [
    ...reports.filter((report) => isTimers(report, event)).flatMap(told),
    event.type === "session" || (event.id !== undefined && isOurs(event.id)) ? event : { type: "clock", t: event.t },
    ...reports.filter((report) => !isTimers(report, event)).flatMap(told),
  ]);
}

import type { RestingReport } from "../../../spec/model/reports.js";
import { breach, EVERYTHING, type Invariant, type MaybeBreach } from "../invariant.js";
import type { Ledger } from "../ledger/ledger.js";
import type { Order, Row, Shown } from "../ledger/order.js";
import { money } from "../wording.js";

const describe = (rows: readonly Row[]): string =>
  rows
    .map(({ qty, price, displayPrice }) => `${qty} at ${money(price)}, displayed at ${money(displayPrice)}`)
    .join("; ") || "nothing";

/** Whether a report gives what is displayed, and the prices of the latest child or else of the reserve. */
function states(report: RestingReport, rows: readonly Row[]): boolean {
  const children = rows.filter((row) => row.displayPrice !== null);
  const latest = children.filter((child) => children.every((other) => other.time <= child.latest));
  return (
    report.displayQty === children.reduce((sum, child) => sum + child.qty, 0) &&
    (latest.length > 0 ? latest : rows).some(
      (row) => row.price === report.price && row.displayPrice === report.displayPrice,
    )
  );
}

function disagreement(order: Order, rows: readonly Shown[], { model }: Ledger): MaybeBreach {
  if (rows.length === 0 && model.unlistedClause(order)) return undefined;
  const [row] = rows;
  const [own] = order.rows;
  // Reports give one pair of prices for a whole reserve order, so each venue's invariants judge its rows.
  const agrees =
    order.isReserveOrder && own
      ? row !== undefined && (order.statement ? states(order.statement, rows) : order.reported || rows.every(isUnmoved))
      : rows.length === order.rows.length && row?.price === own?.price && row?.displayPrice === own?.displayPrice;
  if (agrees) return undefined;
  return breach(
    "common.rest",
    `of ${order.id} the book has ${describe(rows)}, and its reports leave ${describe(order.rows)}`,
  );
}

const isUnmoved = ({ order, was, price, displayPrice }: Shown): boolean =>
  order.ambiguous || (was?.price === price && was.displayPrice === displayPrice);

export const REPORT_INVARIANTS: readonly Invariant[] = [
  {
    name: "reportsCarryTheirTimeAndClause",
    claim: "A report is stamped with the exact time of its event or timer, and with a clause of this rulebook.",
    clauses: ["common.rest"],
    needs: EVERYTHING,
    ledger: {
      report({ type, t, rule }, { now, rules }) {
        if (t !== now) return breach("common.rest", `a ${type} report is stamped ${t} ns, and belongs at ${now} ns`);
        if (rule !== undefined && rules.clauses.has(rule)) return undefined;
        return breach(
          "common.rest",
          `a ${type} report cites ${rule ?? "nothing"}, which is no clause of this rulebook`,
        );
      },
    },
  },
  {
    name: "everyChangeIsReported",
    claim: "Each order is reported as resting or held when it becomes so or changes, and not otherwise.",
    clauses: ["common.rest", "common.reduce", "common.replace"],
    needs: EVERYTHING,
    ledger: {
      report(report, ledger) {
        const order = report.type === "held" ? ledger.get(report.id) : undefined;
        return order && !order.held && !order.cancelDue && !ledger.model.unlistedClause(order)
          ? breach("common.rest", `${order.id} is reported as held, and no rule holds it`)
          : undefined;
      },
      waiting(order) {
        if (order.cancelDue) return undefined;
        if (order.unreported)
          return breach(order.unreported, `no report tells that ${order.id} is held or has changed`);
        return order.held || order.rows.length > 0
          ? undefined
          : breach("common.rest", `no report tells what became of ${order.id}`);
      },
    },
  },
  {
    name: "reportsAgreeWithTheBook",
    claim: "The book holds just what the reports have left resting, at the prices and sizes that they gave.",
    clauses: ["common.rest", "common.hidden", "common.reduce"],
    needs: EVERYTHING,
    ledger: {
      stated(order, report, { model }) {
        const shows = order.isHidden ? report.displayPrice === null : model.mayDisplay(order, report);
        if (shows && ((order.isReserveOrder && !model.showsLifts) || states(report, order.rows))) return undefined;
        const said = `${report.displayQty} displayed at ${money(report.displayPrice)}, working at ${money(report.price)}`;
        return breach("common.rest", `${order.id} is said to have ${said}, which its terms and history do not give`);
      },
      shown: disagreement,
    },
  },
];

import type { OrderReport, Report } from "../../spec/model/reports.js";
import { isOrderReport } from "../../spec/model/reports.js";

/** One long wait can release millions of reports. The last ones are kept too, since they say how each order ended. */
export const FIRST_REPORTS = 150;
const LAST_REPORTS = 50;

/** The reports and clauses of one event. */
export class EventReports {
  readonly reports: OrderReport[] = [];
  readonly clauses = new Set<string>();
  leftOut = 0;

  constructor(reports: readonly Report[] = []) {
    for (const report of reports) this.add(report);
  }

  add(report: Report): void {
    if (!isOrderReport(report) || this.reports.push(report) <= FIRST_REPORTS + LAST_REPORTS) return;
    this.reports.splice(FIRST_REPORTS, 1);
    this.leftOut++;
  }
}

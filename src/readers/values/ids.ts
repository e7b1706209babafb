import type { MarketEvent } from "../../../spec/model/events.js";
import type { LoggedReport } from "../input-types.js";

const WHOLE = /^\d+$/;
const FLOAT = /^\d+\.0+$/;

/** 101 for 101.0, which is what pandas makes of a column of whole numbers that has a gap. */
export const withoutDecimals = (text: string): string => (FLOAT.test(text) ? text.slice(0, text.indexOf(".")) : text);

/**
 * Spells each mention of an order as the log's orders are spelt. An order's own id stays as typed, and so does every
 * id in a log whose orders use both spellings.
 */
export class Ids {
  private hasWhole = false;
  private decimals: string | undefined;

  of(id: string): string {
    if (this.decimals === undefined) return this.hasWhole && id.endsWith("0") ? withoutDecimals(id) : id;
    return !this.hasWhole && WHOLE.test(id) ? id + this.decimals : id;
  }

  inEvent(event: MarketEvent): MarketEvent {
    if (!("id" in event)) return event;
    const { id } = event;
    if (event.type !== "order") return this.of(id) === id ? event : { ...event, id: this.of(id) };
    this.hasWhole ||= WHOLE.test(id);
    if (id.endsWith("0") && FLOAT.test(id)) this.decimals = id.slice(id.indexOf("."));
    return event;
  }

  inReport(report: LoggedReport): LoggedReport {
    if (report.type === "trade") return Object.assign(report, { buy: this.of(report.buy), sell: this.of(report.sell) });
    return "id" in report ? Object.assign(report, { id: this.of(report.id) }) : report;
  }
}

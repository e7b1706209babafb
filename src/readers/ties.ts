import { type FileRow, isEventRow } from "./rows.js";
import { withoutDecimals } from "./values/ids.js";

const isOrder = ({ type }: FileRow): boolean => type === "order" || type === "buy" || type === "sell";
const textOf = ({ row }: FileRow, field: string): string => withoutDecimals(String(row.get(field) ?? "").trim());

/** Starts and market updates come before orders, and orders before their changes. */
const rankOf = ([first]: readonly FileRow[]): number =>
  first?.type === "start" ? 0 : !first?.row.get("id") ? 1 : isOrder(first) ? 2 : 3;

/** The events of one symbol at one instant, and where its reports go among them. */
class Instant {
  private readonly orders = new Map<string, number>();
  private readonly changes = new Map<string, number>();
  private readonly cancels = new Map<string, number>();
  /** No report goes before this event. */
  private earliest = -1;

  add(row: FileRow, at: number): void {
    const id = textOf(row, "id");
    // Market data restates an order after each fill, and that is no cause of the fill.
    const mayTrade = row.type === "replace" && row.source.view !== "market-data" && row.row.get("price") != null;
    if (isOrder(row)) this.orders.set(id, at);
    else if (mayTrade && !this.changes.has(id)) this.changes.set(id, at);
    else if (row.type === "cancel") this.cancels.set(id, at);
    else if (row.type === "session" ? /^rth$/i.test(textOf(row, "phase")) : id === "" && this.orders.size === 0)
      this.earliest = at;
  }

  /** The index of the event that this report follows. Reports stay in their order. */
  causeOf(report: FileRow): number {
    const ids = (report.type === "trade" ? ["buy", "sell"] : ["id"]).map((field) => textOf(report, field));
    const latestIn = (events: ReadonlyMap<string, number>): number =>
      Math.max(...ids.map((id) => events.get(id) ?? -1));
    const order = latestIn(this.orders);
    const cancel = report.type === "trade" ? -1 : latestIn(this.cancels);
    this.earliest = Math.max(this.earliest, cancel, order < 0 ? latestIn(this.changes) : order);
    return this.earliest;
  }
}

/** Orders the rows that several files have for one instant: a trade follows the later of its orders. */
export function inOrderOfCause(runs: readonly FileRow[][]): FileRow[] {
  const events = runs
    .filter((run) => run.some(isEventRow))
    .sort((a, b) => rankOf(a) - rankOf(b))
    .flat();
  const reports = runs.filter((run) => !run.some(isEventRow)).flat();
  const hasSymbols = reports.some((report) => textOf(report, "symbol") !== "");
  const instants = new Map<string, Instant>();
  const instantOf = (row: FileRow): Instant => {
    const symbol = hasSymbols ? textOf(row, "symbol") : "";
    return instants.get(symbol) ?? (instants.set(symbol, new Instant()).get(symbol) as Instant);
  };
  for (const [at, row] of events.entries()) if (isEventRow(row)) instantOf(row).add(row, at);
  const lastStart = events.findLastIndex(({ type }) => type === "start");
  return [
    ...events.map((row, at) => ({ row, at })),
    ...reports.map((row) => ({ row, at: Math.max(lastStart, instantOf(row).causeOf(row)) })),
  ]
    .sort((a, b) => a.at - b.at)
    .map(({ row }) => row);
}

import type { MarketEvent } from "../../spec/model/events.js";
import type { BookRow, Report } from "../../spec/model/reports.js";
import { idsIn, mapId } from "../arbitraries/ids-in.js";
import type { Step } from "../subject.js";
import { against, outcomeOf, type Relation } from "./relation.js";

// Changes to a sequence that must make no difference.

export const askingForTheBookChangesNothing: Relation = {
  name: "askingForTheBookChangesNothing",
  claim: "A run in which the book is never asked for goes as one in which it is asked for after every event.",
  compare: ({ sequence, steps, open }) => against(sequence, outcomeOf(steps), open),
};

const MAX_CUTS = 9;

/** Half way, a nanosecond from the end, and around each instant at which something happened. */
function cutsOf({ event, reports }: Step, from: number): number[] {
  const instants = [...new Set(reports.map((report) => report.t ?? event.t))].slice(0, MAX_CUTS);
  const cuts = [Math.floor((from + event.t) / 2), event.t - 1, event.t, ...instants.flatMap((t) => [t - 1, t])];
  return [...new Set(cuts)].filter((t) => t > from).sort((a, b) => a - b);
}

export const cuttingAWaitChangesNothing: Relation = {
  name: "cuttingAWaitChangesNothing",
  claim: "A wait has the same effects, at the same times, when it is cut into pieces.",
  compare({ sequence, steps, open }) {
    const events = steps.flatMap((step, at): MarketEvent[] => [
      ...cutsOf(step, steps[at - 1]?.event.t ?? 0).map((t) => ({ type: "clock", t }) as const),
      step.event,
    ]);
    return events.length > steps.length ? against({ ...sequence, events }, outcomeOf(steps), open) : undefined;
  },
};

function renamedReport(report: Report, rename: (id: string) => string): Report {
  const renamedRow = (row: BookRow): BookRow => ({ ...row, id: rename(row.id) });
  if (report.type === "depth") return report;
  if (report.type === "book")
    return { ...report, bids: report.bids.map(renamedRow), asks: report.asks.map(renamedRow) };
  if (report.type === "trade") return { ...report, buy: rename(report.buy), sell: rename(report.sell) };
  return { ...report, id: rename(report.id) };
}

export const renamingIdsChangesNothing: Relation = {
  name: "renamingIdsChangesNothing",
  claim: "Giving the orders other ids, which sort the other way, changes only the ids in the reports.",
  compare({ sequence, steps, open }) {
    const names = new Map(
      idsIn(sequence.events)
        .sort()
        .map((id, place) => [id, `${9_999_999 - place}`]),
    );
    const rename = (id: string): string => names.get(id) ?? id;
    const events = sequence.events.map((event) => mapId(event, rename));
    return against(
      { ...sequence, events },
      outcomeOf(steps).map((report) => renamedReport(report, rename)),
      open,
    );
  },
};

function wasRefused({ event, reports }: Step): boolean {
  const last = reports.at(-1);
  return last?.type === "rejected" && "id" in event && last.id === event.id;
}

export const leavingOutRefusedRequestsChangesNothing: Relation = {
  name: "leavingOutRefusedRequestsChangesNothing",
  claim: "A run goes the same way, but for the rejections, when the requests that were refused are never sent.",
  compare({ sequence, steps, open }) {
    if (!steps.some(wasRefused)) return undefined;
    const kept = steps.map((step) =>
      wasRefused(step)
        ? { ...step, event: { type: "clock", t: step.event.t } as const, reports: step.reports.slice(0, -1) }
        : step,
    );
    return against({ ...sequence, events: kept.map((step) => step.event) }, outcomeOf(kept), open);
  },
};

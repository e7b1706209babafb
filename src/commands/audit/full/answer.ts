import type { Observation } from "../../../../properties/invariants/invariant.js";
import type { Step } from "../../../../properties/subject.js";
import { answerOf } from "../../../protocol/given.js";
import type { Entry, ReportLine } from "../entry.js";
import { inWantedPairs } from "./auction.js";
import { inWantedOrder, partyIn, withParties } from "./parties.js";

/** The log's reports in the form in which they are compared: every party named, and the fills in the rules' order. */
export function asCompared(
  written: readonly ReportLine[],
  { event, reports }: Step,
  unordered: boolean,
): readonly ReportLine[] {
  const named = withParties(written, event, reports, unordered);
  const paired = event.type === "session" ? inWantedPairs(named, reports) : named;
  return unordered ? inWantedOrder(paired, reports) : paired;
}

/** An entry as the invariants see it. */
export function observationOf({ event }: Entry, answer: readonly ReportLine[]): Observation {
  if (answer.length === 0) return { event, reports: [] };
  const named = answer.map(({ report }) =>
    report.type === "trade"
      ? { ...report, buy: report.buy || partyIn(event, "buy"), sell: report.sell || partyIn(event, "sell") }
      : report,
  );
  return { event, ...answerOf(named) };
}

import type { Sequence } from "../../../../spec/model/events.js";
import type { OrderReport } from "../../../../spec/model/reports.js";
import { type Claim, rulingOn } from "../../../claims/claim.js";
import { historyOf, ordersIn, reportsOn } from "../../../claims/history.js";
import type { OpenSubject } from "../../../subject.js";

// SR-IEX-2022-10: the cancel or re-price instruction gives no speed advantage over a member who does the same itself.

const INBOUND = 350_000;
const ROUND_TRIP = INBOUND + 37_000;
const NINE_MILLISECONDS = 9_000_000;

const MARKETS = { rulebook: "iex@2023-01", features: ["dLimit", "away", "hidden", "cancel", "market", "ioc"] } as const;

interface Action {
  readonly id: string;
  readonly report: OrderReport;
  readonly at: number;
  /** When the order was last restated before it. */
  readonly restatedAt: number;
}

const isAction = ({ rule }: OrderReport): boolean => rule === "iex.reprice" || rule === "iex.cancel";
const isAdjustment = ({ rule }: OrderReport): boolean =>
  rule === "iex.adjust-on-arrival" || rule === "iex.adjust-at-rest";

/** Each time that the instruction re-prices or cancels an order. */
function actionsIn(sequence: Sequence, open: OpenSubject): Action[] {
  const history = historyOf(sequence, open);
  return ordersIn(sequence).flatMap(({ id, t }) => {
    const reports = reportsOn(id, history);
    return reports.flatMap((report, index) => {
      const restatedAt = reports.slice(0, index).findLast(isAdjustment)?.t ?? t;
      return isAction(report) ? { id, report, at: report.t as number, restatedAt } : [];
    });
  });
}

const waits =
  (ns: number): Claim["judge"] =>
  (sequence, open) =>
    rulingOn(actionsIn(sequence, open).map(({ at, restatedAt }) => at - restatedAt > ns));

/** The instruction does the same if the away quotes of its last 350 µs never come. */
function ignoresLateQuotes({ id, report, at }: Action, { start, events }: Sequence, open: OpenSubject): boolean {
  const known = events.filter(({ t, type }) => t < at && !(type === "away" && t > at - INBOUND));
  const history = historyOf({ start, events: [...known, { type: "clock", t: at }] }, open);
  return reportsOn(id, history).some((other) => JSON.stringify(other) === JSON.stringify(report));
}

export const IEX_CLAIMS: readonly Claim[] = [
  {
    ...MARKETS,
    name: "neverActsBeforeAMemberCould",
    statement: "The instruction acts more than 387 µs, a member's round trip, after the order was last adjusted.",
    judge: waits(ROUND_TRIP),
  },
  {
    ...MARKETS,
    name: "leavesAMemberNineMilliseconds",
    statement: "The instruction acts more than nine milliseconds later than a member's round trip would.",
    judge: waits(ROUND_TRIP + NINE_MILLISECONDS),
  },
  {
    ...MARKETS,
    name: "usesNoQuoteThatAMemberCouldNot",
    statement: "What the instruction does never depends on an away quote less than 350 µs old, the inbound latency.",
    judge: (sequence, open) =>
      rulingOn(actionsIn(sequence, open).map((action) => ignoresLateQuotes(action, sequence, open))),
  },
];

import type { Sequence } from "../../../../spec/model/events.js";
import type { OrderReport } from "../../../../spec/model/reports.js";
import { type Claim, rulingOn } from "../../../claims/claim.js";
import { away, buy, clock, unstableBid } from "../../../claims/events.js";
import { historyOf, ordersIn, reportsOn } from "../../../claims/history.js";
import type { OpenSubject } from "../../../subject.js";

// SR-IEX-2022-10: the cancel or re-price instruction gives no speed advantage over a member who does the same itself.

const INBOUND = 350_000;
const ROUND_TRIP = INBOUND + 37_000;
const MS = 1_000_000;
const NINE_MILLISECONDS = 9 * MS;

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
    refutation: {
      events: [
        away("10.00", null),
        unstableBid("10.00"),
        buy("a", 1, "10.00", { dLimit: "cancel", t: MS }),
        clock(10 * MS),
      ],
      note: "The ten milliseconds count from the determination, and an order can be adjusted on arrival up to 2 ms after it. This one is cancelled 8.613 ms after a member could have done so, and the margin can fall to about 7.6 ms.",
    },
    judge: waits(ROUND_TRIP + NINE_MILLISECONDS),
  },
  {
    ...MARKETS,
    name: "usesNoQuoteThatAMemberCouldNot",
    statement: "What the instruction does never depends on an away quote less than 350 µs old, the inbound latency.",
    refutation: {
      events: [
        buy("a", 1, "10.00", { dLimit: "reprice" }),
        unstableBid("10.00"),
        away("10.00", null, 10 * MS - 1),
        clock(10 * MS),
      ],
      note: "The order is re-priced to a quote that is 1 ns old, where a member's message would have left 350 µs earlier. This takes event times as times at the matching engine, and depends on the reading `iex.no-quote`.",
    },
    judge: (sequence, open) =>
      rulingOn(actionsIn(sequence, open).map((action) => ignoresLateQuotes(action, sequence, open))),
  },
];

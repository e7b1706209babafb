import type { RulebookInfo } from "../../../spec/model/rulebook.js";
import { addTo } from "../../collections.js";
import type { Place, View } from "../../readers/input-types.js";
import { type Departure, Findings } from "./findings.js";
import type { PlayedStep } from "./full/reference-side.js";
import { type Remembered, Window } from "./window.js";

// Each window serves all instruments together, so that memory does not grow with their number.
const RECENT_STEPS = 1024;
export const ENDED_ORDERS = 50_000;

/** What all the instruments of one log add to. */
export class Results {
  readonly findings: Findings;
  readonly recent = new Window<PlayedStep>(RECENT_STEPS);
  readonly ended = new Window<Remembered>(ENDED_ORDERS);
  /** How often each clause fired as the reference played the log. */
  readonly fired = new Map<RulebookInfo, Map<string, number>>();
  /** Those that had an event. A log without symbols has one, undefined. */
  readonly symbols = new Set<string | undefined>();
  readonly notJudged = new Set<string>();
  readonly lines = { read: 0, judged: 0, skipped: new Map<string, number>() };
  readonly trades = { read: 0, judged: 0 };
  /** Each waived clause, with the number of departures that it excused. */
  readonly waived = new Map<string, number>();
  view: View = "full";
  sessions = 0;

  /** Those judged, `book` requests aside. */
  events = 0;
  /** The log's reports that were judged. */
  compared = 0;
  /** The orders of market data that were held against the other side of the book. */
  quotesCompared = 0;
  liveOrders = 0;

  /** An experiment replays its evidence hundreds of times, so later departures are blamed from the reference's trace alone. */
  constructor(
    maxFindings: number,
    public experimentsLeft = 25,
  ) {
    this.findings = new Findings(maxFindings);
  }

  /** Says whether it stands, as it does unless one of its clauses is waived. */
  addDeparture(departure: Departure): boolean {
    const waived = [departure.clause, ...(departure.otherClauses ?? [])].find(({ id }) => this.waived.has(id));
    if (waived) addTo(this.waived, waived.id);
    else this.findings.add(departure);
    return !waived;
  }

  /** A line counts as judged from when it is read, unless its view then finds that it cannot be. */
  skip({ lines = 1 }: Place, reason: string, isTrade = false): void {
    if (lines > 0) addTo(this.lines.skipped, reason, lines);
    this.lines.judged -= lines;
    this.trades.judged -= Number(isTrade);
  }
}

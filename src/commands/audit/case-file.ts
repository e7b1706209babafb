import type { Recorder } from "../../render/recorder.js";
import type { Coverage } from "./coverage.js";
import { Findings } from "./findings.js";
import { RecentSteps } from "./recent.js";

/** What all the instruments of one log add to. */
export class CaseFile {
  readonly findings: Findings;
  readonly recent = new RecentSteps();
  /** By rulebook id. */
  readonly coverage = new Map<string, Coverage>();
  /** Those that had an event. A log without symbols has one, undefined. */
  readonly symbols = new Set<string | undefined>();
  readonly notJudged = new Set<string>();
  sessions = 0;
  /** Those judged, `book` requests aside. */
  events = 0;
  /** The log's reports that were compared with the reference's. */
  compared = 0;
  liveOrders = 0;

  constructor(maxFindings: number) {
    this.findings = new Findings(maxFindings);
  }
}

/** The part of a Recorder that an audit feeds, when a page is wanted. */
export type Tape = Pick<Recorder, "restore" | "add" | "mark" | "stopExpecting">;

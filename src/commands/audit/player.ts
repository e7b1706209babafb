import type { StartEvent } from "../../../spec/model/events.js";
import type { Book, Report } from "../../../spec/model/reports.js";
import { Engine } from "../../engine/engine.js";
import { requireRoom } from "../../readers/room.js";
import { findRulebook, type Rulebook } from "../../registry.js";
import type { CaseFile } from "./case-file.js";
import type { Entry } from "./entry.js";
import { Pile } from "./pile.js";
import type { PlayedStep } from "./recent.js";

/** Plays one instrument's events on the reference. */
export class Player {
  readonly rulebook: Rulebook;
  readonly engine: Engine;
  private readonly reports = new Pile<Report>((report) => (report.type === "resting" ? report.id : undefined));
  private clauses: string[] = [];
  private live = 0;

  constructor(
    start: StartEvent,
    readonly session: number,
    private readonly file: CaseFile,
  ) {
    this.rulebook = findRulebook(start.rulebook);
    this.engine = new Engine(this.rulebook, start.params, {
      report: (report) => this.reports.add(report),
      clause: (id) => this.clauses.push(id),
    });
  }

  restore(book: Book): void {
    this.engine.restore(book);
    this.reports.take();
    this.countLive(this.engine.liveCount);
  }

  play({ event, line }: Entry): PlayedStep {
    requireRoom(this.file.liveOrders, event);
    this.clauses = [];
    // The reference would list its whole book, which is wanted only if the log answers.
    this.engine.apply(event.type === "book" ? { type: "clock", t: event.t } : event);
    this.countLive(this.engine.liveCount);
    return { event, reports: this.reports.take(), clauses: this.clauses, line, session: this.session };
  }

  close(): void {
    this.countLive(0);
  }

  private countLive(live: number): void {
    this.file.liveOrders += live - this.live;
    this.live = live;
  }
}

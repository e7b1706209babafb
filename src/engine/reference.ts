import type { LiveOrder, Step, Subject } from "../../properties/subject.js";
import type { MarketEvent, StartEvent } from "../../spec/model/events.js";
import type { Book, Report } from "../../spec/model/reports.js";
import { findRulebook, type Rulebook } from "../registry.js";
import { Engine } from "./engine.js";

/** The reference engine as a Subject, which gives back each event's reports and clauses together. */
export class Reference implements Subject {
  private readonly engine: Engine;
  private reports: Report[] = [];
  private clauses: string[] = [];

  constructor(start: StartEvent, rulebook: Rulebook, transition?: (key: string) => void) {
    this.engine = new Engine(rulebook, start.params, {
      report: (report) => this.reports.push(report),
      clause: (id) => this.clauses.push(id),
      transition,
    });
  }

  get now(): number {
    return this.engine.now;
  }

  apply(event: MarketEvent): Step {
    this.reports = [];
    this.clauses = [];
    this.engine.apply(event);
    return { event, reports: this.reports, clauses: this.clauses };
  }

  book(): Book {
    return this.engine.book();
  }

  live(): LiveOrder[] {
    return this.engine.live();
  }

  nextTimer(): number | null {
    return this.engine.nextTimer();
  }

  fingerprint(): string {
    return this.engine.fingerprint();
  }
}

export const openReference = (start: StartEvent, rulebook: Rulebook = findRulebook(start.rulebook)): Reference =>
  new Reference(start, rulebook);

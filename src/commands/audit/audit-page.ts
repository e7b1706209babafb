import type { StartEvent } from "../../../spec/model/events.js";
import { Recorder, type Story, writePage } from "../../render/page.js";
import { withCommas } from "../../text/limits.js";
import type { CaseFile, Tape } from "./case-file.js";
import type { AuditVerdict } from "./verdict.js";
import { headlineOf, notesOf } from "./words.js";

/** As many as a page shows. */
const MOST_STORIES = 20;

const hasFinding = ({ frames }: Story): boolean => frames.some(({ findings }) => findings.length > 0);

/** Records an audit for `--html`. */
export class AuditPage {
  private readonly recorders = new Map<string | undefined, Recorder>();
  private readonly withFindings: Story[] = [];
  private readonly without: Story[] = [];

  readonly openTape = (start: StartEvent, symbol: string | undefined): Tape => {
    this.retire(symbol);
    const recorder = new Recorder(start, { title: symbol, beside: "the log" });
    this.recorders.set(symbol, recorder);
    return recorder;
  };

  write(path: string, logName: string, verdict: AuditVerdict, file: CaseFile): Promise<void> {
    for (const symbol of this.recorders.keys()) this.retire(symbol);
    const [only, second] = file.coverage.values();
    return writePage(path, {
      verdict: verdict.verdict,
      headline: headlineOf(verdict),
      notes: notesOf(verdict),
      facts: { Log: logName, "Events judged": withCommas(verdict.events) },
      stories: this.withFindings.length > 0 ? this.withFindings : this.without,
      coverage: only && !second ? { rulebook: only.rulebook, counts: only.counts } : undefined,
    });
  }

  private retire(symbol: string | undefined): void {
    for (const story of this.recorders.get(symbol)?.stories() ?? []) {
      const stories = hasFinding(story) ? this.withFindings : this.without;
      if (stories.length < MOST_STORIES) stories.push(story);
    }
    this.recorders.delete(symbol);
  }
}

import type { StartEvent } from "../../../spec/model/events.js";
import { Recorder, type Story, writePage } from "../../render/page.js";
import { MAX_STORIES } from "../../render/story.js";
import { pageOf } from "../../render/verdict/page.js";
import type { Summary } from "../../verdict/summary.js";

const hasFinding = ({ frames }: Story): boolean => frames.some(({ findings }) => findings.length > 0);

/** Records an audit for `--html`. */
export class AuditPage {
  private readonly recorders = new Map<string | undefined, Recorder>();
  private readonly withFindings: Story[] = [];
  private readonly without: Story[] = [];

  readonly record = (start: StartEvent, symbol: string | undefined): Recorder => {
    this.retire(symbol);
    const recorder = new Recorder(start, { title: symbol, beside: "the log" });
    this.recorders.set(symbol, recorder);
    return recorder;
  };

  write(path: string, logName: string, summary: Summary): Promise<void> {
    for (const symbol of this.recorders.keys()) this.retire(symbol);
    const stories = this.withFindings.length > 0 ? this.withFindings : this.without;
    // With no reference to draw a book from, the findings are told in words.
    const page = pageOf(stories.length > 0 ? { ...summary, findings: [] } : summary);
    return writePage(path, { ...page, facts: { Log: logName, ...page.facts }, stories });
  }

  private retire(symbol: string | undefined): void {
    for (const story of this.recorders.get(symbol)?.stories() ?? []) {
      const stories = hasFinding(story) ? this.withFindings : this.without;
      if (stories.length < MAX_STORIES) stories.push(story);
    }
    this.recorders.delete(symbol);
  }
}

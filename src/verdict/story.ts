import { describeEvent, describeReport, describeTime } from "../../spec/model/describe.prose.js";
import type { MarketEvent } from "../../spec/model/events.js";
import type { QuantityStep } from "../../spec/model/quantity.js";
import type { Report } from "../../spec/model/reports.js";
import type { StoryLine } from "./finding.js";

const LONGEST_STORY = 30;
const MOST_OUTCOMES = 4;

interface Step {
  readonly event: MarketEvent;
  readonly reports: readonly Report[];
}

function goesWithoutSaying({ event, reports }: Step, report: Report): boolean {
  if (reports.length > 1 || event.type !== "order" || report.type !== "resting") return false;
  return report.price === event.price && (report.displayPrice ?? report.price) === event.price;
}

/** The last of the steps, in words. */
export function storyOf(steps: readonly Step[], quantityStep?: QuantityStep): StoryLine[] {
  const skipped = Math.max(0, steps.length - LONGEST_STORY);
  return steps.slice(skipped).map((step, index) => {
    const told = step.reports.filter((report) => !goesWithoutSaying(step, report));
    const more = told.length - MOST_OUTCOMES;
    return {
      number: skipped + index + 1,
      time: describeTime(step.event.t),
      event: describeEvent(step.event, quantityStep),
      outcome: [
        ...told.slice(0, MOST_OUTCOMES).map((report) => describeReport(report, quantityStep)),
        ...(more > 0 ? [`and ${more} more`] : []),
      ],
    };
  });
}

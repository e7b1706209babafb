import { describeEvent, describeReport, describeTime } from "../../../spec/model/describe.prose.js";
import type { QuantityStep } from "../../../spec/model/quantity.js";
import type { OrderReport } from "../../../spec/model/reports.js";
import type { RulebookInfo } from "../../../spec/model/rulebook.js";
import { counted, withCommas } from "../../text/limits.js";
import { ownBeforeCommon } from "../catalogue.js";
import { FIRST_REPORTS } from "../event-reports.js";
import { type Content, type Markup, markup } from "../markup.js";
import { stepOf } from "../sizes.js";
import type { Frame, Outcome, Story } from "../story.js";
import { DIFFERS, renderBook } from "./book.js";
import { clauseIn, renderClauseItem } from "./clause.js";
import { namesOf } from "./parties.js";

export const renderMessage = (message: string): Markup =>
  markup`<p class="message">${message.split("\n").map((line, index) => [index > 0 && markup`<br>`, line])}</p>`;

const isTrade = (report: OrderReport): boolean => report.type === "trade";

function renderReports(
  frame: Frame,
  outcome: Outcome,
  differs: (report: OrderReport) => boolean,
  step: QuantityStep,
): Markup {
  if (outcome.reports.length === 0) return markup`<p class="aside">No reports.</p>`;
  const items = outcome.reports.map((report) => {
    const earlier = report.t !== undefined && report.t < frame.event.t && `At ${describeTime(report.t)}: `;
    return markup`<li class="${differs(report) && "differs"}">${differs(report) && DIFFERS} ${earlier}${describeReport(report, step)}</li>`;
  });
  const more =
    outcome.reportsLeftOut > 0 && markup`<li class="aside">${counted(outcome.reportsLeftOut, "more report")}</li>`;
  return markup`<ul class="reports">${items.slice(0, FIRST_REPORTS)}${more}${items.slice(FIRST_REPORTS)}</ul>`;
}

function renderClauses(rulebook: RulebookInfo, { clauses }: Outcome): Content {
  const fired = clauses.flatMap((id) => clauseIn(rulebook, id) ?? []).sort(ownBeforeCommon);
  return fired.length > 0 && markup`<ul class="clauses">${fired.map(renderClauseItem)}</ul>`;
}

/**
 * Another engine may word and split its reports as it likes, so only its trades are held against the reference's,
 * and nothing is marked before a finding.
 */
function renderOutcome(story: Story, frame: Frame, name: string | undefined, own: Outcome, other?: Outcome): Markup {
  const twoRulebooks = typeof story.beside === "object";
  const against = twoRulebooks || frame.findings.length > 0 ? other : undefined;
  const theirs = against?.reports.map((each) => describeReport(each));
  const differs = (report: OrderReport): boolean =>
    (twoRulebooks || isTrade(report)) && theirs?.includes(describeReport(report)) === false;
  return markup`<div class="outcome">${name !== undefined && markup`<h4 class="party">${name}</h4>`}
    ${renderReports(frame, own, differs, stepOf(story))}${renderBook(own.book, against?.book, stepOf(story))}</div>`;
}

export function renderStep(story: Story, frame: Frame, index: number): Markup {
  const { event, expected, actual, findings } = frame;
  const names = namesOf(story);
  const second = typeof story.beside === "object" ? story.beside : undefined;
  const clauses = [
    expected && { name: second && names.expected, list: renderClauses(story.reference.rulebook, expected) },
    actual && second && { name: names.actual, list: renderClauses(second.rulebook, actual) },
  ].map(
    (part) => part?.list && markup`<div><h4>Clauses applied${part.name && ` in ${part.name}`}</h4>${part.list}</div>`,
  );
  return markup`<section class="step" data-panel="${index}">
    <p class="eyebrow">Event ${withCommas(frame.number)} · ${describeTime(event.t)}${frame.line !== undefined && ` · line ${frame.line}`}</p>
    <h3>${describeEvent(event, stepOf(story))}</h3>
    ${findings.map((finding) => markup`<div class="finding-note">${renderMessage(finding.message)}</div>`)}
    ${!expected && markup`<p class="aside">The log has already left the reference's path, so nothing is expected here.</p>`}
    <div class="columns">
      ${expected && renderOutcome(story, frame, story.beside && names.expected, expected, actual)}
      ${actual && renderOutcome(story, frame, names.actual, actual, expected)}
      ${!actual && story.beside && markup`<div class="outcome"><h4 class="party">${names.actual}</h4><p class="aside">No answer was recorded.</p></div>`}
    </div>
    <div class="columns">${clauses}</div>
  </section>`;
}

import type { Clause } from "../../../spec/model/clause.js";
import type { RulebookInfo } from "../../../spec/model/rulebook.js";
import { MARKS, markOf } from "../marks.js";
import { type Markup, markup } from "../markup.js";

export const clauseIn = (rulebook: RulebookInfo, id: string | undefined): Clause | undefined =>
  rulebook.clauses.find((clause) => clause.id === id);

export const renderMark = (clause: Clause): Markup =>
  markup`<span class="mark ${clause.mark}" title="${MARKS[clause.mark]}">${markOf(clause)}</span>`;

/** The clause at stake, with what its mark means. */
export const renderClauseCard = (clause: Clause, whose?: string): Markup => markup`<div class="clause-card">
  ${whose !== undefined && markup`<p class="eyebrow">${whose}</p>`}
  <p class="citation"><strong>${clause.citation}</strong> ${renderMark(clause)}</p>
  <p>${clause.statement}</p>
  <p class="aside">${MARKS[clause.mark]} ${clause.unsettled && MARKS.unsettled}
    ${clause.source !== undefined && `Source: ${clause.source}.`} Clause <code>${clause.id}</code>.</p>
</div>`;

export const renderClauseItem = (clause: Clause): Markup => markup`<li>
  <strong>${clause.citation}</strong> ${renderMark(clause)} ${clause.statement}
  <code class="clause-id">${clause.id}</code>
</li>`;

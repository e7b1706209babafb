import type { Clause } from "../../../spec/model/clause.js";
import { counted, withCommas } from "../../text/limits.js";
import { type Markup, markup } from "../markup.js";
import type { Coverage } from "../page.js";
import { renderClauseItem, renderMark } from "./clause.js";

const BAR = 80;

export function renderCoverage({ rulebook, counts }: Coverage): Markup {
  const countOf = (clause: Clause): number => counts[clause.id] ?? 0;
  const exercised = rulebook.clauses.filter((clause) => countOf(clause) > 0);
  const missed = rulebook.clauses.filter((clause) => countOf(clause) === 0);
  const longest = Math.log1p(Math.max(...exercised.map(countOf)));
  const rows = exercised.map(
    (clause) => markup`<tr>
      <td><strong>${clause.citation}</strong> ${renderMark(clause)} <code class="clause-id">${clause.id}</code><br>${clause.statement}</td>
      <td>${withCommas(countOf(clause))}<br><svg class="bar" width="${BAR}" height="6" aria-hidden="true">
        <rect width="${Math.max(2, (BAR * Math.log1p(countOf(clause))) / longest)}" height="6" rx="3"/></svg></td>
    </tr>`,
  );
  return markup`<section class="card coverage">
    <h2>What was exercised</h2>
    <p>${exercised.length} of the ${counted(rulebook.clauses.length, "clause")} of <code>${rulebook.id}</code>.
      <span class="aside">Each is written for a buy; a sell is its mirror image. The bars are logarithmic.</span></p>
    ${rows.length > 0 && markup`<table><thead><tr><th>Clause</th><th>Times</th></tr></thead><tbody>${rows}</tbody></table>`}
    ${
      missed.length > 0 &&
      markup`<h3>Never reached</h3><p class="aside">This verdict says nothing about these.</p>
        <ul class="clauses missed">${missed.map(renderClauseItem)}</ul>`
    }
  </section>`;
}

import { counted } from "../../text/limits.js";
import { type Content, type Markup, markup } from "../markup.js";
import type { Page, Verdict } from "../page.js";
import type { FrameFinding, Story } from "../story.js";
import { clauseIn, renderClauseCard } from "./clause.js";
import { namesOf } from "./parties.js";
import { renderMessage } from "./step.js";

const BADGES: Readonly<Record<Verdict, string>> = {
  held: "✓ Held",
  broken: "✗ Failed",
  differs: "≠ They differ",
  inconclusive: "? Inconclusive",
  played: "▸ Played",
};

const LONG_FACT = 160;

export const firstFinding = (story: Story): FrameFinding | undefined =>
  story.frames.flatMap((frame) => frame.findings)[0];

export function renderFinding(story: Story, heading?: string): Content {
  const frame = story.frames.find(({ findings }) => findings.length > 0);
  const finding = frame?.findings[0];
  if (!frame || !finding) return undefined;
  const second = typeof story.beside === "object" ? story.beside : undefined;
  const names = second && namesOf(story);
  const clause = clauseIn(story.reference.rulebook, finding.clause);
  const otherClause = second && clauseIn(second.rulebook, finding.otherClause);
  const place = frame.line === undefined ? `event ${frame.number}` : `the event on line ${frame.line}`;
  return markup`<div class="columns">${clause && renderClauseCard(clause, names?.expected)}
    ${otherClause && renderClauseCard(otherClause, names?.actual)}</div>
    <div class="finding-note"><p class="eyebrow">${heading && `${heading} · `}At ${place}</p>${renderMessage(finding.message)}</div>`;
}

function renderContents(shown: readonly Story[], leftOut: number): Content {
  const mixed = new Set(shown.map(({ reference }) => reference.rulebook)).size > 1;
  const items = shown.map((story, index) => {
    const gist = typeof story.beside !== "object" && firstFinding(story)?.message.split("\n")[0];
    const about = [story.title, gist].filter(Boolean).join(": ");
    return markup`<li><a href="#story-${index + 1}">${about || `Part ${index + 1}`}</a>
      ${mixed && markup`<code>${story.reference.rulebook.id}</code>`}</li>`;
  });
  const more = leftOut > 0 && markup`<p class="aside">This page leaves out ${counted(leftOut, "more part")}.</p>`;
  return shown.length > 1 && markup`<h4>On this page</h4><ol class="contents">${items}</ol>${more}`;
}

/** A long one is folded, so that it does not push the story down. */
const renderFact = ([label, value]: [string, string]): Markup =>
  value.length > LONG_FACT
    ? markup`<details><summary>${label}</summary>${value}</details>`
    : markup`<p><span class="label">${label}</span>${value}</p>`;

export function renderVerdict(page: Page, shown: readonly Story[]): Markup {
  const facts = Object.entries(page.facts ?? {}).map(renderFact);
  return markup`<header class="card verdict ${page.verdict}">
    <p class="badge">${BADGES[page.verdict]}</p>
    <h1>${page.headline}</h1>
    ${shown[0] && renderFinding(shown[0], shown[0].title)}
    ${page.notes?.map(renderMessage)}
    ${facts.length > 0 && markup`<div class="facts">${facts}</div>`}
    ${renderContents(shown, page.stories.length - shown.length)}
  </header>`;
}

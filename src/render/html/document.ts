import { createHash } from "node:crypto";
import { CHART_STYLE } from "../chart/style.js";
import { MARKS } from "../marks.js";
import { Markup, markup } from "../markup.js";
import type { Page } from "../page.js";
import { PALETTE } from "../palette.js";
import { PICTURE_STYLE } from "../picture/style.js";
import { MAX_STORIES } from "../story.js";
import { renderCoverage } from "./coverage.js";
import { enableStepping } from "./stepping.js";
import { renderStory } from "./story.js";
import { PAGE_STYLE } from "./style.js";
import { firstFinding, renderVerdict } from "./verdict.js";

const STYLE = PALETTE + PAGE_STYLE + PICTURE_STYLE + CHART_STYLE;
// A browser hashes the script after it has turned CRLF into LF.
const SCRIPT = `(${enableStepping.toString().replaceAll("\r\n", "\n")})();`;

const hashOf = (source: string): string => `'sha256-${createHash("sha256").update(source).digest("base64")}'`;
const POLICY = `default-src 'none'; style-src ${hashOf(STYLE)}; script-src ${hashOf(SCRIPT)}; base-uri 'none'; form-action 'none'`;

const FOOTER = markup`<footer>
  <dl>${Object.entries(MARKS).map(([mark, meaning]) => markup`<div><dt><span class="mark ${mark}">${mark}</span></dt><dd>${meaning}</dd></div>`)}</dl>
  <p>Written by venuespec. Clauses are in our own words, for a buy, and as they stood in the month that the rulebook's id gives.
    No exchange endorses them.</p>
</footer>`;

export async function renderPage(page: Page): Promise<string> {
  const shown = page.stories
    .toSorted((a, b) => Number(!firstFinding(a)) - Number(!firstFinding(b)))
    .slice(0, MAX_STORIES);
  const stories = await Promise.all(shown.map((story, index) => renderStory(story, index, index === 0)));
  return markup`<!doctype html>
    <html lang="en"><head>
    <meta charset="utf-8">
    <meta http-equiv="Content-Security-Policy" content="${new Markup(POLICY)}">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <title>${page.headline}</title>
    <style>${new Markup(STYLE)}</style>
    </head><body><main>
    ${renderVerdict(page, shown)}${stories}${page.coverage && renderCoverage(page.coverage)}
    </main>${FOOTER}<script>${new Markup(SCRIPT)}</script></body></html>
  `.source;
}

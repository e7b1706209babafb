import { describeEvent, describeTime } from "../../../spec/model/describe.prose.js";
import { counted, withCommas } from "../../text/limits.js";
import { type Markup, markup } from "../markup.js";
import { stepOf } from "../sizes.js";
import type { Frame, Story } from "../story.js";
import { renderFigure } from "./figure.js";
import { renderLifecycles } from "./lifecycle.js";
import { nameOf, namesOf } from "./parties.js";
import { renderStep } from "./step.js";
import { renderFinding } from "./verdict.js";

const renderEvent = ({ number, event, findings }: Frame, index: number, story: Story): Markup =>
  markup`<li><button type="button" data-step="${index}" class="${findings.length > 0 && "finding"}">
    <span class="number">${String(number)}</span>
    <span class="words">${describeEvent(event, stepOf(story))}<span class="when">${describeTime(event.t)}</span></span>
    ${findings.length > 0 && markup`<span class="differs-sign" role="img" aria-label="finding">!</span>`}
  </button></li>`;

function extentOf({ frames, streamLength }: Story): string {
  if (frames.length === streamLength) return counted(streamLength, "event");
  const [first, last] = [frames[0], frames.at(-1)].map((frame) => withCommas(frame?.number ?? 0));
  return `events ${first} to ${last} of ${withCommas(streamLength)}`;
}

function renderFigures(story: Story): Markup {
  const names = namesOf(story);
  if (typeof story.beside === "object")
    return markup`${renderFigure(story, "expected", `Under ${names.expected}.`)}${renderFigure(story, "actual", `Under ${names.actual}.`)}`;
  const followed = story.frames.every((frame) => frame.expected);
  const caption = !followed
    ? "After the departure, only what the log reports is drawn."
    : story.beside
      ? "What the rules expect."
      : "Price against time.";
  return markup`${renderFigure(story, "expected", caption)}`;
}

/** `leads` is true of the story whose finding already heads the page. */
export async function renderStory(story: Story, index: number, leads: boolean): Promise<Markup> {
  const { reference, beside, frames, replay } = story;
  const rulebooks =
    typeof beside === "object"
      ? markup`<code>${nameOf(reference)}</code> beside <code>${nameOf(beside)}</code>`
      : markup`${reference.rulebook.title} · <code>${nameOf(reference)}</code>`;
  const opensAt = frames.findIndex((frame) => frame.findings.length > 0);
  return markup`<section class="card story" id="story-${index + 1}" data-opens-at="${Math.max(0, opensAt)}">
    <h2>${story.title ?? "What happened"}</h2>
    <p class="aside">${rulebooks} · ${extentOf(story)}</p>
    ${!leads && renderFinding(story)}
    ${renderFigures(story)}
    <div class="stepper">
      <nav aria-label="Events">
        <div class="controls">
          <button type="button" data-move="-1">← Back</button><button type="button" data-move="1">Next →</button>
          <span class="aside">or arrow keys</span>
        </div>
        <ol class="events">${frames.map((frame, at) => renderEvent(frame, at, story))}</ol>
      </nav>
      <div>
        <div aria-live="polite">${frames.map((frame, step) => renderStep(story, frame, step))}</div>
        ${await renderLifecycles(story)}
      </div>
    </div>
    ${replay !== undefined && markup`<h4>To play it again</h4><pre><code>${replay}</code></pre>`}
  </section>`;
}

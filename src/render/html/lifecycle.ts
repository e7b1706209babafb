import { describeTime } from "../../../spec/model/describe.prose.js";
import { idsIn } from "../../protocol/given.js";
import { inWords } from "../chart/model.js";
import { drawChart } from "../chart/svg.js";
import { type Markup, markup } from "../markup.js";
import type { Whose } from "../picture/moments.js";
import { endingOf } from "../picture/tracks.js";
import type { Frame, Party, Story } from "../story.js";
import { nameOf } from "./parties.js";

const MAX_ORDERS = 12;

const renderOrderButton = (id: string, states: readonly string[], words: string): Markup =>
  markup`<button type="button" data-order="${id}" data-states="${states.join(" ")}"><strong>${id}</strong> ${words}</button>`;

/** The orders that this event touched come first, and the first is the one shown until the reader picks another. */
function renderOrderButtons(frame: Frame, whose: Whose): Markup[] {
  const { reports = [], orders = [] } = frame[whose] ?? {};
  const ids = new Set([...[frame.event, ...reports].flatMap(idsIn), ...orders.map(({ terms }) => terms.id)]);
  return [...ids].slice(0, MAX_ORDERS).flatMap((id) => {
    const live = orders.find(({ terms }) => terms.id === id);
    const ending = endingOf(id, reports);
    if (!live) return ending ? renderOrderButton(id, [ending], ending) : [];
    const words = live.states.map((path) => inWords(path.slice(path.lastIndexOf(".") + 1)));
    return renderOrderButton(
      id,
      live.states,
      words.join(", ") + (live.timer === null ? "" : `; due ${describeTime(live.timer)}`),
    );
  });
}

async function renderLifecycle(story: Story, party: Party, whose: Whose): Promise<Markup> {
  const { width, height, body } = await drawChart(party.rulebook.chart);
  const panels = story.frames.map(
    (frame, step) => markup`<div class="orders" data-panel="${step}">${renderOrderButtons(frame, whose)}</div>`,
  );
  return markup`<div class="lifecycle"><h4>Each order's state under <code>${nameOf(party)}</code></h4>${panels}
    <div class="scroll" tabindex="0"><svg class="chart" role="img" aria-label="The lifecycle of an order"
    width="${width}" height="${height}" viewBox="0 0 ${width} ${height}">${body}</svg></div></div>`;
}

export async function renderLifecycles(story: Story): Promise<Markup> {
  const { reference, beside, frames } = story;
  const first = frames.some((frame) => frame.expected) && (await renderLifecycle(story, reference, "expected"));
  return markup`${first}${typeof beside === "object" && (await renderLifecycle(story, beside, "actual"))}`;
}

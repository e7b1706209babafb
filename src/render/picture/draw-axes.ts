import { describeTime } from "../../../spec/model/describe.prose.js";
import { formatPrice } from "../../../spec/model/price.js";
import { type Markup, markup } from "../markup.js";
import type { Story } from "../story.js";
import { type PriceAxis, stack, type TimeAxis, textWidth } from "./layout.js";
import type { Moment } from "./moments.js";

export const TIME_AXIS_HEIGHT = 56;

export const drawClock = (x: number, y: number): Markup =>
  markup`<g class="clock"><circle cx="${x}" cy="${y}" r="5.5"/><path d="M${x} ${y - 3}v3h2.5"/></g>`;

/** With equal numbers of decimals, so that the points line up. */
export function priceLabels({ levels }: PriceAxis): string[] {
  const parts = levels.map(({ price }) => formatPrice(price).split(".") as [string, string]);
  const decimals = Math.max(...parts.map(([, fraction]) => fraction.length));
  return parts.map(([dollars, fraction]) => `${dollars}.${fraction.padEnd(decimals, "0")}`);
}

export function drawPriceAxis(prices: PriceAxis, labelRight: number, width: number): Markup {
  const labels = priceLabels(prices);
  return markup`${prices.levels.map(
    ({ top, bottom }, index) =>
      markup`${index % 2 === 0 && markup`<rect class="stripe" x="0" y="${top}" width="${width}" height="${bottom - top}"/>`}
        <text class="price" x="${labelRight}" y="${(top + bottom) / 2 + 4}" text-anchor="end">${labels[index]}</text>`,
  )}`;
}

/** Each event's number, a clock for each timer step, and under them the time wherever it changes. */
export function drawTimeAxis(story: Story, moments: readonly Moment[], time: TimeAxis, top: number): Markup {
  const place = (index: number, text: string) => {
    const half = textWidth(text) / 2 + 3;
    const x = Math.max(half, Math.min(time.x(index), time.right - half));
    return { x, text, extent: [x - half, x + half] as const };
  };
  const write = (labels: ReturnType<typeof place>[], rowCount: number, y: number, kind: string) =>
    stack(
      labels.map((label) => label.extent),
      rowCount,
    ).map(
      (row, index) =>
        row >= 0 &&
        markup`<text class="${kind}" x="${labels[index]?.x}" y="${y + row * 14}" text-anchor="middle">${labels[index]?.text}</text>`,
    );
  const numbers = moments.flatMap(({ event, frame }, index) =>
    event ? [place(index, String(story.frames[frame]?.number))] : [],
  );
  const times = moments.flatMap(({ t }, index) => (t === moments[index - 1]?.t ? [] : [place(index, describeTime(t))]));
  const clocks = moments.map(
    ({ event, timerFired }, index) => timerFired && !event && drawClock(time.x(index), top + 13),
  );
  return markup`<path class="axis" d="M0 ${top}H${time.right}"/>
    <text x="4" y="${top + 17}">event</text>${write(numbers, 1, top + 17, "number")}${clocks}${write(times, 2, top + 34, "time")}`;
}

/** One strip for each event, which the page lights as the reader steps. A finding's is always marked. */
export function drawStrips(story: Story, moments: readonly Moment[], time: TimeAxis, height: number): Markup {
  return markup`${story.frames.map(({ findings }, frame) => {
    const left = time.left + time.step * moments.findIndex((moment) => moment.frame === frame);
    const right = time.left + time.step * (moments.findLastIndex((moment) => moment.frame === frame) + 1);
    const kind = findings.length > 0 ? "strip finding" : "strip";
    return markup`<rect class="${kind}" data-step="${frame}" x="${left}" y="1" width="${right - left - 1}" height="${height - 2}" rx="4"/>`;
  })}`;
}

import { markup } from "../markup.js";
import type { Drawing } from "../standalone.js";
import type { Story } from "../story.js";
import { drawPriceAxis, drawStrips, drawTimeAxis, priceLabels, TIME_AXIS_HEIGHT } from "./draw-axes.js";
import { drawPoint, drawSignal, drawTimers, laneOfPoint, laneOfSignal } from "./draw-marks.js";
import { drawTrack, labelWidth, lanesOfTrack } from "./draw-tracks.js";
import { PriceAxis, TimeAxis, textWidth } from "./layout.js";
import { drawLegend } from "./legend.js";
import { momentsOf, type Whose } from "./moments.js";
import { pointsIn } from "./points.js";
import { signalsIn, timersIn } from "./spans.js";
import { tracksIn } from "./tracks.js";

export interface Picture extends Drawing {
  readonly ordersLeftOut: number;
}

/** Price against time, wider than was asked for if the story is long. There is none for a story in which nothing has a price. */
export function drawPicture(story: Story, whose: Whose, wantedWidth: number): Picture | undefined {
  const moments = momentsOf(story, whose);
  const { tracks, ordersLeftOut } = tracksIn(story, moments);
  const [points, signals, timers] = [pointsIn(story, moments), signalsIn(moments), timersIn(moments)];
  const lanes = [...points.map(laneOfPoint), ...signals.map(laneOfSignal), ...tracks.flatMap(lanesOfTrack)];
  const prices = new PriceAxis(lanes, 4);
  if (prices.levels.length === 0) return undefined;

  const labelRight = 6 + Math.max(...priceLabels(prices).map(textWidth));
  const unindented = new TimeAxis(moments.length, labelRight + 70, wantedWidth);
  const overhang = Math.max(
    0,
    ...tracks.map((track) => labelWidth(track) - (unindented.x(track.from) - unindented.left)),
  );
  const time = new TimeAxis(moments.length, labelRight + 8 + overhang, wantedWidth);

  const timerBars = drawTimers(timers, time, prices.bottom);
  const axisTop = prices.bottom + timerBars.height + 4;
  const used = new Set([
    ...tracks.flatMap(({ positions, ending, neverRested }) => [
      ending ?? "",
      ...(neverRested ? [] : positions.flat().map(({ stroke }) => stroke)),
    ]),
    ...points.map(({ kind }) => kind),
    timers.length > 0 ? "timer" : "",
    moments.some(({ event, timerFired }) => timerFired && !event) ? "clock" : "",
  ]);
  const legend = drawLegend(used, wantedWidth, axisTop + TIME_AXIS_HEIGHT);
  const drawn = tracks.map((track) => drawTrack(track, time, prices));
  const body = markup`${drawPriceAxis(prices, labelRight, time.right)}
    ${drawStrips(story, moments, time, axisTop + 23)}
    <g class="ink">${signals.map((signal) => drawSignal(signal, signals, time, prices))}
    ${drawn.map(({ lines }) => lines)}${drawn.map(({ label }) => label)}
    ${points.map((point) => drawPoint(point, points, time, prices))}
    ${timerBars.drawn}${drawTimeAxis(story, moments, time, axisTop)}${legend.drawn}</g>`;
  return { width: Math.ceil(time.right), height: axisTop + TIME_AXIS_HEIGHT + legend.height, body, ordersLeftOut };
}

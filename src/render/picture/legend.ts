import { type Markup, markup } from "../markup.js";
import { drawClock } from "./draw-axes.js";
import { drawSymbol } from "./draw-marks.js";
import { drawEnding } from "./draw-tracks.js";
import { textWidth } from "./layout.js";

const line = (stroke: string): Markup => markup`<path class="${stroke}" d="M0 0h22"/>`;

const KEYS: readonly (readonly [kind: string, words: string, symbol: Markup])[] = [
  ["displayed", "displayed", line("displayed")],
  ["hidden", "working, not displayed", line("hidden")],
  ["held", "held off the book", line("held")],
  ["trade", "trade, with size", drawSymbol("trade", 14, 0)],
  ["filled", "filled", drawEnding("filled", 16, 0)],
  ["cancelled", "cancelled", drawEnding("cancelled", 16, 0)],
  ["rejected", "rejected", drawEnding("rejected", 16, 0)],
  ["timer", "timer", markup`<path class="timer" d="M0-3v6m0-3h22m0-3v6"/>`],
  ["clock", "timer falls due", drawClock(15, 0)],
  ["departure", "what the engine did instead", drawSymbol("departure", 14, 0)],
];

const ROW = 19;

/** A key to just the kinds of mark that the picture uses. */
export function drawLegend(used: ReadonlySet<string>, width: number, top: number): { drawn: Markup; height: number } {
  let [x, y] = [4, top + 10];
  const keys = KEYS.filter(([kind]) => used.has(kind)).map(([, words, symbol]) => {
    const needed = 28 + textWidth(words);
    if (x + needed > width) [x, y] = [4, y + ROW];
    const key = markup`<g transform="translate(${x} ${y})">${symbol}<text x="27" y="4">${words}</text></g>`;
    x += needed + 8;
    return key;
  });
  return { drawn: markup`<g class="track legend">${keys}</g>`, height: y + 12 - top };
}

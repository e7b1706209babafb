import { describeTime } from "../../../spec/model/describe.prose.js";
import { printable } from "../../text/printable.js";
import { type Markup, markup } from "../markup.js";
import { type Lane, type PriceAxis, shortened, stack, type TimeAxis, textWidth } from "./layout.js";
import type { Point } from "./points.js";
import type { SignalSpan, TimerSpan } from "./spans.js";

const MARK_LANE = 16;
const TIMER_ROWS = 4;
const TIMER_ROW = 26;

export const laneOfPoint = ({ kind, price, label }: Point): Lane => ({
  price,
  key: kind === "departure" ? `departure ${label}` : kind,
  height: MARK_LANE,
});

export const laneOfSignal = ({ side, price }: SignalSpan): Lane => ({
  price,
  key: `signal ${side}`,
  height: MARK_LANE,
});

export function drawSymbol(kind: Point["kind"], x: number, y: number): Markup {
  return kind === "departure"
    ? markup`<path class="departure" d="M${x} ${y - 6}l6.5 11h-13z"/>`
    : markup`<path class="${kind}" d="M${x} ${y - 6}l6 6l-6 6l-6-6z"/>`;
}

export function drawPoint(point: Point, all: readonly Point[], time: TimeAxis, prices: PriceAxis): Markup {
  const { key, price } = laneOfPoint(point);
  const [x, y] = [time.x(point.moment), prices.y(price, key)];
  const label = point.kind === "departure" ? `got: ${shortened(printable(point.label), 14)}` : point.label;
  const previous = all.findLast(
    (other) => other.moment < point.moment && other.price === price && laneOfPoint(other).key === key,
  );
  const fits = x - textWidth(label) - 17 > (previous ? time.x(previous.moment) : time.left - 30);
  return markup`<g><title>${point.about}</title>${drawSymbol(point.kind, x, y)}
    ${fits && markup`<text class="halo ${point.kind}-text" x="${x - 10}" y="${y + 4}" text-anchor="end">${label}</text>`}</g>`;
}

/** The shade covers the prices from which a D-Limit order is moved. */
export function drawSignal(signal: SignalSpan, all: readonly SignalSpan[], time: TimeAxis, prices: PriceAxis): Markup {
  const level = prices.levels.find(({ price }) => price === signal.price);
  const [top, bottom] = signal.side === "bid" ? [prices.top, level?.bottom ?? 0] : [level?.top ?? 0, prices.bottom];
  const [left, right] = [time.x(signal.from), time.x(signal.to)];
  const label = signal.side === "bid" ? "bid unstable" : "offer unstable";
  const width = textWidth(label) + 8;
  const crowded = all.some(
    (other) =>
      other.side === signal.side &&
      other.price === signal.price &&
      other.from > signal.from &&
      time.x(other.from) < left + width,
  );
  const y = prices.y(signal.price, laneOfSignal(signal).key) + 4;
  return markup`<rect class="signal" x="${left}" y="${top}" width="${right - left}" height="${bottom - top}"/>
    ${!crowded && markup`<text class="signal-text" x="${Math.min(left + 4, time.right - width)}" y="${y}">${label}</text>`}`;
}

export function drawTimers(
  timers: readonly TimerSpan[],
  time: TimeAxis,
  top: number,
): { drawn: Markup; height: number } {
  const bars = timers.map(({ from, to, due, ids }) => {
    const names = ids.slice(0, 3).map((id) => shortened(printable(id), 8));
    const label = `${names.join(", ")}${ids.length > 3 ? "…" : ""}: due ${describeTime(due)}`;
    const [left, right] = [time.x(from), time.x(to)];
    const textLeft = Math.max(2, Math.min(left, time.right - textWidth(label)));
    const extent = [Math.min(left, textLeft), Math.max(right, textLeft + textWidth(label) + 6)] as const;
    return { label, left, right, textLeft, extent };
  });
  const rows = stack(
    bars.map((bar) => bar.extent),
    TIMER_ROWS,
  );
  const drawn = bars.map(({ label, left, right, textLeft }, index) => {
    const row = rows[index] as number;
    const y = top + (row + 1) * TIMER_ROW - 5;
    const end = right < time.right ? "m0-3v6" : "m-5-3l5 3l-5 3";
    return (
      row >= 0 &&
      markup`<path class="timer" d="M${left} ${y - 3}v6m0-3H${right}${end}"/><text x="${textLeft}" y="${y - 7}">${label}</text>`
    );
  });
  return { drawn: markup`${drawn}`, height: (Math.max(-1, ...rows) + 1) * TIMER_ROW };
}

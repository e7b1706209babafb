import { printable } from "../../text/printable.js";
import { type Markup, markup } from "../markup.js";
import { type Lane, type PriceAxis, shortened, type TimeAxis, textWidth } from "./layout.js";
import { type Position, samePosition } from "./standing.js";
import type { Ending, Track } from "./tracks.js";

const COLOURS = 6;
const LABEL_LANE = 19;
const LINE_LANE = 7;
const END_LANE = 11;

const keyOf = ({ name, order, from }: Track, { stroke }: Position): string =>
  `${order?.index ?? name} ${from} ${stroke}`;

function labelOf({ name, order }: Track): string {
  if (!order) return name;
  return `${order.side ?? ""} ${shortened(printable(name), 12)}`.trim();
}

/** How much room a track's name needs to the left of where it begins. */
export const labelWidth = (track: Track): number => textWidth(labelOf(track)) + (track.neverRested ? 18 : 12);

export const lanesOfTrack = (track: Track): Lane[] =>
  track.positions.flatMap((positions, step) =>
    positions.map((position, index) => {
      const last = step === track.positions.length - 1 && track.ending;
      const height = index > 0 ? LINE_LANE : step === 0 ? LABEL_LANE : last ? END_LANE : LINE_LANE;
      return { price: position.price, key: keyOf(track, position), height };
    }),
  );

export function drawEnding(ending: Ending, x: number, y: number): Markup {
  if (ending === "filled") return markup`<circle class="filled" cx="${x}" cy="${y}" r="4"/>`;
  if (ending === "cancelled") return markup`<path class="ended" d="M${x - 4} ${y - 4}l8 8m0-8l-8 8"/>`;
  return markup`<circle class="ended" cx="${x}" cy="${y}" r="4.5"/><path class="ended" d="M${x - 3} ${y + 3}l6-6"/>`;
}

function drawLabel(track: Track, x: number, y: number): Markup {
  const width = labelWidth(track);
  const inner = textWidth(labelOf(track)) + 10;
  if (!track.order)
    return markup`<text class="halo" x="${x - 6}" y="${y + 4}" text-anchor="end">${labelOf(track)}</text>`;
  return markup`<rect class="tag" x="${x - width}" y="${y - 8}" width="${inner}" height="16" rx="8"/>
    <text class="tag-text" x="${x - width + inner / 2}" y="${y + 4}" text-anchor="middle">${labelOf(track)}</text>`;
}

/** The lines of a track, and apart from them its name, which is drawn over all lines. */
export function drawTrack(track: Track, time: TimeAxis, prices: PriceAxis): { lines: Markup; label: Markup } {
  const { from, positions, ending, order } = track;
  // Orders that move together turn a little apart from each other.
  const nudge = order ? Math.min(3, time.step / 14) * ((order.index % 5) + 1) : 0;
  const x = (step: number): number =>
    Math.min(time.right, time.x(from + step) + (step > 0 && step < positions.length ? nudge : 0));
  const y = (position: Position): number => prices.y(position.price, keyOf(track, position));
  const holds = (step: number, position: Position) => positions[step]?.some((other) => samePosition(position, other));

  const parts = positions.flatMap((here, step) => {
    const runs = here
      .filter((position) => !track.neverRested && !holds(step - 1, position))
      .map((position) => {
        let end = step + 1;
        while (holds(end, position)) end++;
        return markup`<path class="${position.stroke}" d="M${x(step)} ${y(position)}H${x(end)}"/>`;
      });
    const [now, before] = [here[0] as Position, positions[step - 1]?.[0]];
    const moved = before && !samePosition(before, now);
    // The parts of one order are tied together where they first stand apart.
    const parted = here.slice(1).filter((position) => !holds(step - 1, position));
    const ties = [...(moved ? [before] : []), ...parted];
    return [runs, ties.map((other) => markup`<path class="move" d="M${x(step)} ${y(other)}V${y(now)}"/>`)];
  });
  const [first, last] = [positions[0]?.[0] as Position, positions.at(-1)?.[0] as Position];
  const end = ending && drawEnding(ending, x(track.neverRested ? 0 : positions.length), y(last));
  const colour = order ? `c${order.index % COLOURS}` : "outside";
  return {
    lines: markup`<g class="track ${colour}"><title>${track.name}</title>${parts}${end}</g>`,
    label: markup`<g class="${colour}"><title>${track.name}</title>${drawLabel(track, x(0), y(first))}</g>`,
  };
}

import type { Price } from "../../../spec/model/price.js";

/** A thin row within a price. Lines at one price each get their own, so that none hides another. */
export interface Lane {
  readonly price: Price;
  readonly key: string;
  readonly height: number;
}

export interface Level {
  readonly price: Price;
  readonly top: number;
  readonly bottom: number;
}

const LEVEL_PADDING = 4;
const MIN_LEVEL_HEIGHT = 22;

/** Prices in order, each as tall as what is drawn at it. The axis is not to scale, so a tick shows beside a dollar. */
export class PriceAxis {
  readonly levels: Level[] = [];
  private readonly middles = new Map<string, number>();

  constructor(
    lanes: readonly Lane[],
    readonly top: number,
  ) {
    const byPrice = new Map<Price, Map<string, number>>();
    for (const { price, key, height } of lanes) {
      const heights = byPrice.get(price) ?? new Map<string, number>();
      byPrice.set(price, heights.set(key, Math.max(height, heights.get(key) ?? 0)));
    }
    for (const [price, heights] of [...byPrice].sort(([a], [b]) => b - a)) {
      const needed = [...heights.values()].reduce((sum, height) => sum + height, 0);
      const level = {
        price,
        top: this.bottom,
        bottom: this.bottom + Math.max(MIN_LEVEL_HEIGHT, needed + 2 * LEVEL_PADDING),
      };
      let y = (level.top + level.bottom - needed) / 2;
      for (const [key, height] of heights) {
        this.middles.set(`${price} ${key}`, y + height / 2);
        y += height;
      }
      this.levels.push(level);
    }
  }

  get bottom(): number {
    return this.levels.at(-1)?.bottom ?? this.top;
  }

  y(price: Price, key: string): number {
    return this.middles.get(`${price} ${key}`) as number;
  }
}

const MIN_COLUMN = 18;

/** Moments at equal steps, so that a microsecond shows beside an hour. */
export class TimeAxis {
  readonly step: number;
  readonly right: number;

  constructor(
    private readonly count: number,
    readonly left: number,
    wantedRight: number,
  ) {
    this.step = Math.max(MIN_COLUMN, (wantedRight - left) / Math.max(1, count));
    this.right = left + this.step * Math.max(1, count);
  }

  /** Past the last moment, the right edge. */
  x(moment: number): number {
    return moment >= this.count ? this.right : this.left + this.step * (moment + 0.3);
  }
}

/** About how wide a label is. Wide scripts take a whole em. */
export const textWidth = (text: string): number =>
  [...text].reduce(
    (sum, letter) => sum + (/[\u1100-\u{10ffff}MWmw@%]/u.test(letter) ? 11 : /[A-Z]/.test(letter) ? 8 : 6.2),
    0,
  );

export function shortened(text: string, letters: number): string {
  const all = [...text];
  return all.length <= letters ? text : `…${all.slice(1 - letters).join("")}`;
}

/** Gives each item the first row in which it overlaps no other, or -1 if `rows` are too few. */
export function stack(extents: readonly (readonly [left: number, right: number])[], rows: number): number[] {
  const taken: (readonly [number, number])[][] = Array.from({ length: rows }, () => []);
  return extents.map((extent) => {
    const row = taken.findIndex((others) => others.every(([left, right]) => right <= extent[0] || extent[1] <= left));
    taken[row]?.push(extent);
    return row;
  });
}

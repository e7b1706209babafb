/** Scrambles two whole numbers into 32 bits, so that neighbouring inputs give unrelated outputs. */
export function mix(a: number, b: number): number {
  let bits = Math.imul(a ^ Math.imul(b + 1, 0x9e3779b9), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 15), 0xc2b2ae35);
  bits = Math.imul(bits ^ (bits >>> 13), 0x27d4eb2f);
  return (bits ^ (bits >>> 16)) >>> 0;
}

export function hashOf(text: string): number {
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return hash >>> 0;
}

/** A source of bits for `fc.Random`, which `fc.sample` would choose by the user's global settings. */
export class Bits {
  constructor(
    private readonly seed: number,
    private drawn = 0,
  ) {}

  next(): number {
    return mix(this.seed, this.drawn++) | 0;
  }

  clone(): Bits {
    return new Bits(this.seed, this.drawn);
  }

  getState(): readonly number[] {
    return [this.seed, this.drawn];
  }
}

/** Unfolds one integer that fast-check drew into as many choices as a move needs. */
export class Random {
  private draws = 0;

  constructor(private readonly seed: number) {}

  private fraction(): number {
    return mix(this.seed, this.draws++) / 2 ** 32;
  }

  /** Both ends included. */
  between(least: number, most: number): number {
    return least + Math.floor(this.fraction() * (most - least + 1));
  }

  chance(probability: number): boolean {
    return this.fraction() < probability;
  }

  /** One of a list that is known not to be empty. Repeat an entry to make it likelier. */
  pick<T>(choices: readonly T[]): T {
    return choices[this.between(0, choices.length - 1)] as T;
  }

  /** One of a list, most often an end of it. */
  among<T>(items: readonly T[]): T | undefined {
    return this.chance(0.3) ? items.at(this.pick([0, -1, -1])) : this.pick(items);
  }

  /** Just short of a threshold, on it, or just past it. */
  edge(): number {
    return this.pick([-1, 0, 0, 1]);
  }
}

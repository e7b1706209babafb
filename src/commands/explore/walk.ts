import { createHash } from "node:crypto";
import type { Alphabet } from "../../../properties/enumeration/alphabets.js";
import type { Letter } from "../../../properties/enumeration/letters.js";
import { Judge, type Observation } from "../../../properties/invariants/index.js";
import type { MarketEvent, Sequence } from "../../../spec/model/events.js";
import { openReference, type Reference } from "../../engine/reference.js";
import type { Rulebook } from "../../registry.js";
import { countSteps, type Tally } from "../../runner/tally.js";

export interface Breach {
  readonly sequence: Sequence;
  readonly invariant: string;
  readonly clause?: string;
  readonly message: string;
}

/** An engine and its judge, part of the way through a sequence. */
interface Position {
  readonly engine: Reference;
  readonly judge: Judge;
}

const idAt = (place: number): string => `o${place + 1}`;

/** 128 bits of it, as 16 one-byte characters. */
const digestOf = (engine: Reference): string =>
  createHash("sha256").update(engine.fingerprint()).digest().toString("latin1", 0, 16);

/** A breadth-first walk over one alphabet. Neither engine nor judge can be copied, so a state is kept as a path to it. */
export class Walk {
  /** Each is one letter tried in one distinct state, or one event of the opening. */
  events = 0;
  /** The distinct states in which every letter has been tried. */
  expanded = 0;
  private readonly seen = new Set<string>();
  /** The paths to the states first met at the last depth. A path has one character for each letter. */
  private frontier: string[] = [];

  constructor(
    readonly alphabet: Alphabet,
    private readonly rulebook: Rulebook,
    private readonly tally: Tally,
  ) {}

  get stored(): number {
    return this.seen.size;
  }

  /** The events that the next depth will judge. */
  get pending(): number {
    return this.frontier.length * this.alphabet.letters.length;
  }

  open(): Breach | undefined {
    const position = this.positionAfter([]);
    const history: Observation[] = [];
    for (const letter of this.alphabet.opening) {
      const breach = this.judge(letter, position, history);
      if (breach) return breach;
    }
    this.remember(position.engine, "");
    return undefined;
  }

  /** Tries every letter in every state of the frontier. At the last depth there is no need to remember where they lead. */
  deepen(isLast: boolean, onState: () => void): Breach | undefined {
    const paths = this.frontier;
    this.frontier = [];
    for (const path of paths) {
      const history = this.historyOf(path);
      for (const [index, letter] of this.alphabet.letters.entries()) {
        const position = this.positionAfter(history);
        const breach = this.judge(letter, position, [...history]);
        if (breach) return breach;
        if (!isLast) this.remember(position.engine, path + String.fromCharCode(index));
      }
      this.expanded += 1;
      onState();
    }
    return undefined;
  }

  private remember(engine: Reference, path: string): void {
    const digest = digestOf(engine);
    if (!this.seen.has(digest)) this.frontier.push(path);
    this.seen.add(digest);
  }

  private historyOf(path: string): Observation[] {
    const { start, opening, letters } = this.alphabet;
    const engine = openReference(start, this.rulebook);
    return [...opening, ...Array.from(path, (code) => letters[code.charCodeAt(0)] as Letter)].map((letter, place) => ({
      ...engine.apply(letter.event(engine, idAt(place))),
      book: engine.book(),
    }));
  }

  private positionAfter(history: readonly Observation[]): Position {
    const { start } = this.alphabet;
    const engine = openReference(start, this.rulebook);
    const judge = new Judge(this.rulebook, start.params, { book: true, states: true });
    for (const observation of history) {
      engine.apply(observation.event);
      judge.observe(observation);
    }
    return { engine, judge };
  }

  /** Plays one more letter, and adds it to the history. */
  private judge(letter: Letter, { engine, judge }: Position, history: Observation[]): Breach | undefined {
    const event: MarketEvent = letter.event(engine, idAt(history.length));
    const sequence = { start: this.alphabet.start, events: [...history.map((earlier) => earlier.event), event] };
    this.events += 1;
    try {
      const observation = { ...engine.apply(event), book: engine.book() };
      history.push(observation);
      countSteps(this.tally, [observation]);
      const [violation] = judge.observe(observation);
      return violation && { sequence, ...violation };
    } catch (error) {
      return { sequence, invariant: "neverThrows", message: String(error) };
    }
  }
}

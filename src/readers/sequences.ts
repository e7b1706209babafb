import { isDeepStrictEqual } from "node:util";
import type { MarketEvent, Sequence } from "../../spec/model/events.js";
import { InputError } from "../../spec/model/input-error.js";
import { LIMITS, overLimit } from "../text/limits.js";
import type { InputOptions } from "./input.js";
import { type Instrument, type Listener, Playback } from "./playback.js";

/**
 * A whole file in memory: one sequence for each start, symbol or rulebook of a scenario.
 * The reference plays it on the way, so that an instruction that the rulebook lacks is refused with its line.
 */
export async function readSequences(
  path: string,
  options: InputOptions = {},
  listener: Listener = {},
): Promise<Sequence[]> {
  const sequences: Sequence[] = [];
  const eventsOf = new WeakMap<Instrument, MarketEvent[]>();
  const requireRoom = (): void => {
    if (sequences.length + playback.counts.events >= LIMITS.replayed) throw overLimit(LIMITS.replayed, "events");
  };
  const recorder: Listener = {
    start(instrument) {
      requireRoom();
      const events: MarketEvent[] = [];
      sequences.push({ start: instrument.player.start, events });
      eventsOf.set(instrument, events);
    },
    event(instrument, { event }) {
      requireRoom();
      eventsOf.get(instrument)?.push(event);
    },
    snapshot() {
      throw new InputError("expected a file that begins with an empty book: no engine can be sent a snapshot");
    },
  };
  const playback = new Playback(path, [recorder, listener]);
  await playback.playFile(options);

  // A start that only serves for symbols is no sequence of its own.
  const played = sequences.filter(({ events }) => events.length > 0);
  return played.length > 0 ? played : sequences;
}

export interface Replayable {
  readonly apart: readonly [Sequence, ...Sequence[]];
  /** All its symbols as one sequence, if they have one start and time never goes back from one to another. */
  readonly together: Sequence | undefined;
}

export async function readReplayable(path: string, options: InputOptions): Promise<Replayable> {
  const events: MarketEvent[] = [];
  const listener: Listener = {
    played: ({ symbol }, { event }) => events.push(symbol === undefined ? event : { ...event, symbol }),
  };
  const apart = (await readSequences(path, options, listener)) as [Sequence, ...Sequence[]];
  const [{ start }] = apart;
  const areOne =
    events.some(({ symbol }) => symbol !== undefined) &&
    new Set(events.map(({ symbol }) => symbol)).size === apart.length &&
    apart.every((each) => isDeepStrictEqual(each.start, start)) &&
    events.every(({ t }, at) => t >= (events[at - 1]?.t ?? 0));
  return { apart, together: areOne ? { start, events } : undefined };
}

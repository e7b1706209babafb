import { isDeepStrictEqual } from "node:util";
import type { MarketEvent, Sequence } from "../../spec/model/events.js";
import { InputError } from "../../spec/model/input-error.js";
import { LIMITS, withCommas } from "../text/limits.js";
import { atLine, type InputOptions, nameOfInput, readInput } from "./input.js";
import { Player } from "./player.js";

interface Recording {
  readonly events: MarketEvent[];
  readonly player: Player;
}

/**
 * A whole file in memory: one sequence for each start, symbol or rulebook of a scenario.
 * The reference plays it on the way, so that an instruction that the rulebook lacks is refused with its line.
 */
export async function readSequences(
  path: string,
  options: InputOptions = {},
  onEvent?: (event: MarketEvent, symbol: string | undefined) => void,
): Promise<Sequence[]> {
  const sequences: Sequence[] = [];
  const open = new Map<string | undefined, Recording>();
  let count = 0;
  for await (const batch of readInput(path, { ...options, eventsOnly: true })) {
    for (const record of batch) {
      try {
        if (++count > LIMITS.replayed)
          throw new InputError(`more than the limit of ${withCommas(LIMITS.replayed)} events`);
        if (record.kind === "start") {
          const { start } = record;
          const events: MarketEvent[] = [];
          sequences.push({ start, events });
          open.set(record.symbol, {
            events,
            player: new Player(start, { report() {} }),
          });
        } else if (record.kind === "event") {
          const { player, events } = open.get(record.symbol) as Recording;
          player.play(record.event, record.likelyUnit);
          events.push(record.event);
          onEvent?.(record.event, record.symbol);
        } else if (record.kind === "report" && record.report.type === "book") {
          throw new InputError("expected a file that begins with an empty book: no engine can be sent a snapshot");
        }
      } catch (error) {
        throw atLine(path, record.line, error);
      }
    }
  }
  if (sequences.length === 0) throw new InputError(`${nameOfInput(path)}: expected events, got none`);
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
  const onEvent = (event: MarketEvent, symbol: string | undefined) =>
    events.push(symbol === undefined ? event : { ...event, symbol });
  const apart = (await readSequences(path, options, onEvent)) as [Sequence, ...Sequence[]];
  const [{ start }] = apart;
  const areOne =
    events.some(({ symbol }) => symbol !== undefined) &&
    new Set(events.map(({ symbol }) => symbol)).size === apart.length &&
    apart.every((each) => isDeepStrictEqual(each.start, start)) &&
    events.every(({ t }, at) => t >= (events[at - 1]?.t ?? 0));
  return { apart, together: areOne ? { start, events } : undefined };
}

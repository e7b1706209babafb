import { findRulebook } from "../../spec/index.js";
import type { MarketEvent, Sequence } from "../../spec/market/events.js";
import { InputError } from "../../spec/market/input-error.js";
import { Engine } from "../engine/engine.js";
import { atLine, type InputOptions, nameOfInput, readInput } from "./input.js";
import { LIMITS, withCommas } from "./limits.js";

/**
 * A whole file in memory: one sequence for each start, symbol or rulebook of a scenario.
 * The reference plays it on the way, so that an instruction that the rulebook lacks is refused with its line.
 */
export async function readSequences(path: string, options: InputOptions = {}): Promise<Sequence[]> {
  const sequences: Sequence[] = [];
  const open = new Map<string | undefined, { events: MarketEvent[]; engine: Engine }>();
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
            engine: new Engine(findRulebook(start.rulebook), start.params, { report() {} }),
          });
        } else if (record.kind === "event") {
          open.get(record.symbol)?.engine.apply(record.event);
          open.get(record.symbol)?.events.push(record.event);
        } else if (record.kind === "report" && record.report.type === "book") {
          throw new InputError("expected a file that begins with an empty book: no engine can be sent a snapshot");
        }
      } catch (error) {
        throw atLine(path, record.line, error);
      }
    }
  }
  const played = sequences.filter(({ events }) => events.length > 0);
  if (played.length === 0) throw new InputError(`${nameOfInput(path)}: expected events, got none`);
  return played;
}

import type { MarketEvent, Sequence } from "../../../spec/model/events.js";
import type { OpenSubject, Step } from "../../subject.js";
import type { Played } from "../play.js";
import { allowedIn, type Scope } from "./scope.js";
import { ScopedBook } from "./scoped-book.js";

export { isUnsettled } from "./scoped-book.js";

/** The start has the scope's own parameters, and no other unless it may be varied. */
function startFits({ start }: Sequence, { params, varyParams = [] }: Scope): boolean {
  const given: Record<string, unknown> = start.params;
  const mayBeGiven: readonly string[] = [...Object.keys(params), ...varyParams];
  return (
    Object.entries(params).every(([name, value]) => JSON.stringify(given[name]) === JSON.stringify(value)) &&
    Object.keys(given).every((name) => mayBeGiven.includes(name))
  );
}

type Player = (event: MarketEvent) => Step | undefined;

function playerOf({ start }: Sequence, scope: Scope | undefined, open: OpenSubject, books: number): Player {
  const subject = open(start);
  if (!scope) return (event) => subject.apply(event);
  const book = new ScopedBook(scope, start, subject, books);
  return (event) => (book.admits(event) ? book.play(event) : undefined);
}

/** Plays a sequence, unless the generators could not have sent it. With no scope, any that the engine takes will do. */
export function playInScope(sequence: Sequence, scope: Scope | undefined, open: OpenSubject): Played | undefined {
  const symbols = new Set(sequence.events.map((event) => event.symbol));
  const hasSymbols = symbols.size > Number(symbols.has(undefined));
  if (scope && (!startFits(sequence, scope) || (hasSymbols && !allowedIn(scope).has("symbols")))) return undefined;
  try {
    const players = new Map([...symbols].map((symbol) => [symbol, playerOf(sequence, scope, open, symbols.size)]));
    const steps: Step[] = [];
    let now = 0;
    for (const event of sequence.events) {
      const step = scope && event.t < now ? undefined : players.get(event.symbol)?.(event);
      if (!step) return undefined;
      now = event.t;
      steps.push(step);
    }
    return { sequence, steps };
  } catch (error) {
    if (error instanceof Error && error.name === "InputError") return undefined;
    throw error;
  }
}

export const inScope = (sequence: Sequence, scope: Scope, open: OpenSubject): boolean =>
  playInScope(sequence, scope, open) !== undefined;

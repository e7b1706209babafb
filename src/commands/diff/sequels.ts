import type { Step } from "../../../properties/subject.js";
import type { MarketEvent } from "../../../spec/model/events.js";
import { type Example, shrinkExample } from "./catalogue.js";
import { differs, lockstep, rejectionIn } from "./lockstep.js";
import { type Both, both, HANDS, type Hand, otherHand, type Pair } from "./pair.js";

/**
 * When one side has a clause of its own to reject an instruction, the two part at once, and what the other goes on to do with it is never the
 * first difference. These examples show each clause that only one rulebook has and that no first difference names.
 */
export class Sequels {
  private readonly shortest: Both<Map<string, Example | undefined>>;

  constructor(private readonly pair: Pair) {
    this.shortest = both((hand) => new Map(pair[hand].ownClauses.map((id) => [id, undefined])));
  }

  /** Takes a run as one side played it. */
  notice(hand: Hand, steps: readonly Step[]): void {
    for (const [clause, known] of this.shortest[hand]) {
      const length = steps.findIndex(({ clauses }) => clauses.includes(clause)) + 1;
      if (length === 0 || (known && known.turns.length <= length)) continue;
      const events = steps.slice(0, length).map(({ event }) => event);
      this.shortest[hand].set(clause, this.sequelIn(events, hand, clause) ?? known);
    }
  }

  async missingFrom(examples: readonly Example[]): Promise<Example[]> {
    const sequels: Example[] = [];
    for (const hand of HANDS) {
      for (const [clause, example] of this.shortest[hand]) {
        if (!example || examples.some(({ cause }) => cause.clauses[hand].includes(clause))) continue;
        sequels.push(await shrinkExample(example, this.pair, (events) => this.sequelIn(events, hand, clause)));
      }
    }
    return sequels;
  }

  private sequelIn(events: readonly MarketEvent[], hand: Hand, clause: string): Example | undefined {
    const turns = [...lockstep(this.pair, events)];
    const first = turns.find(differs);
    const at = turns.findIndex((turn) => turn[hand].clauses.includes(clause));
    const refusal = first && rejectionIn(first[otherHand(hand)])?.rule;
    if (!refusal || !this.pair[otherHand(hand)].ownClauses.includes(refusal) || at < turns.indexOf(first))
      return undefined;
    const leading = both((side) => (side === hand ? clause : refusal));
    const clauses = both((side) => (side === hand ? [clause] : []));
    return {
      turns: turns.slice(0, at + 1),
      cause: { at, clauses, leading, kind: "own", marks: [clause] },
      isSequel: true,
    };
  }
}

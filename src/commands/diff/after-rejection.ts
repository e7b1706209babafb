import type { Step } from "../../../properties/subject.js";
import type { MarketEvent } from "../../../spec/model/events.js";
import { type Example, shrinkExample } from "./examples.js";
import { differs, lockstep, rejectionIn } from "./lockstep.js";
import { type Both, both, otherSide, PAIR_SIDES, type Pair, type PairSide } from "./pair.js";

/**
 * When one side has a clause of its own to reject an instruction, the two part at once, and what the other goes on to do with it is never the
 * first difference. These examples show each clause that only one rulebook has and that no first difference names.
 */
export class AfterRejection {
  private readonly shortest: Both<Map<string, Example | undefined>>;

  constructor(private readonly pair: Pair) {
    this.shortest = both((side) => new Map(pair[side].ownClauses.map((id) => [id, undefined])));
  }

  /** Takes a run as one side played it. */
  notice(side: PairSide, steps: readonly Step[]): void {
    for (const [clause, known] of this.shortest[side]) {
      const length = steps.findIndex(({ clauses }) => clauses.includes(clause)) + 1;
      if (length === 0 || (known && known.steps.length <= length)) continue;
      const events = steps.slice(0, length).map(({ event }) => event);
      this.shortest[side].set(clause, this.exampleIn(events, side, clause) ?? known);
    }
  }

  async missingFrom(examples: readonly Example[]): Promise<Example[]> {
    const afterRejection: Example[] = [];
    for (const side of PAIR_SIDES) {
      for (const [clause, example] of this.shortest[side]) {
        if (!example || examples.some(({ cause }) => cause.clauses[side].includes(clause))) continue;
        afterRejection.push(await shrinkExample(example, this.pair, (events) => this.exampleIn(events, side, clause)));
      }
    }
    return afterRejection;
  }

  private exampleIn(events: readonly MarketEvent[], side: PairSide, clause: string): Example | undefined {
    const steps = [...lockstep(this.pair, events)];
    const first = steps.find(differs);
    const at = steps.findIndex((step) => step[side].clauses.includes(clause));
    const refusal = first && rejectionIn(first[otherSide(side)])?.rule;
    if (!refusal || !this.pair[otherSide(side)].ownClauses.includes(refusal) || at < steps.indexOf(first))
      return undefined;
    const leading = both((each) => (each === side ? clause : refusal));
    const clauses = both((each) => (each === side ? [clause] : []));
    return {
      steps: steps.slice(0, at + 1),
      cause: { at, clauses, leading, kind: "own", marks: [clause] },
      isAfterRejection: true,
    };
  }
}

import { type MarketSequence, marketSequence } from "../../../properties/arbitraries/index.js";
import { mix, Random } from "../../../properties/arbitraries/random.js";
import { type Alphabet, alphabetsFor } from "../../../properties/enumeration/alphabets.js";
import type { Letter } from "../../../properties/enumeration/letters.js";
import type { Step } from "../../../properties/subject.js";
import { featuresOf } from "../../../spec/model/features.js";
import { openReference } from "../../engine/reference.js";
import type { Pair, PairSide } from "./pair.js";

interface Word {
  readonly alphabet: Alphabet;
  readonly letters: readonly Letter[];
}

/** Whole books are compared after every event, and a longer queue shows no other rule. */
const LARGEST_BURST = 12;
const FRESH_WORDS = 3;
const VARIED_WORDS = 4;
const WORD_LENGTH = 7;

/** The sequences to try, each as one side plays it, so that the thresholds of that side are aimed at. */
export class Sequences {
  private readonly markets: MarketSequence;
  private readonly alphabets: Alphabet[];
  /** The latest word that fired each of this side's own clauses. */
  private readonly latest = new Map<string, Word>();

  constructor(
    private readonly own: Pair[PairSide],
    private readonly seed: number,
  ) {
    this.markets = marketSequence(own.scope, openReference, { largestBurst: LARGEST_BURST });
    this.alphabets = alphabetsFor(own.scope.rulebook, own.start.params);
  }

  /**
   * A generated market ranges widely. Short words over the small alphabets are where three or four rules meet, and a
   * word that fires a clause which has yet to show a difference is varied until it does.
   */
  *ofRun(run: number, isExplained: (clause: string) => boolean): Iterable<Step[]> {
    yield this.markets.run(this.seed, run).steps;
    const random = new Random(mix(this.seed, run));
    for (let count = 0; count < FRESH_WORDS; count++) {
      const alphabet = random.pick(this.alphabets);
      yield this.spell({ alphabet, letters: Array.from({ length: WORD_LENGTH }, () => random.pick(alphabet.letters)) });
    }
    const wanted = [...this.latest.keys()].filter((clause) => !isExplained(clause));
    for (let count = 0; count < VARIED_WORDS && wanted.length > 0; count++) {
      const { alphabet, letters } = this.latest.get(random.pick(wanted)) as Word;
      const fewer = letters.toSpliced(random.between(0, WORD_LENGTH - 1), 1);
      yield this.spell({
        alphabet,
        letters: fewer.toSpliced(random.between(0, fewer.length), 0, random.pick(alphabet.letters)),
      });
    }
  }

  private spell(word: Word): Step[] {
    const { start, scope, ownClauses } = this.own;
    const engine = openReference(start);
    const steps = [...word.alphabet.opening, ...word.letters].flatMap((letter, place) => {
      const event = letter.event(engine, `o${place + 1}`);
      return featuresOf(event, scope.rulebook).every((feature) => scope.features.has(feature))
        ? engine.apply(event)
        : [];
    });
    for (const clause of steps.flatMap(({ clauses }) => clauses))
      if (ownClauses.includes(clause)) this.latest.set(clause, word);
    return steps;
  }
}

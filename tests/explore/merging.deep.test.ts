import { expect, test } from "vitest";
import { alphabetsFor } from "../../properties/enumeration/alphabets.js";
import { openReference } from "../../src/engine/reference.js";
import { findRulebook } from "../../src/registry.js";

const DEPTH = 3;

function after({ start, opening }, word) {
  const engine = openReference(start);
  for (const [place, letter] of [...opening, ...word].entries()) engine.apply(letter.event(engine, `x${place}`));
  return engine;
}

/** What one more letter does, with orders named by their place among the live ones. */
function answerTo(letter, engine) {
  const places = new Map(engine.live().map(({ terms }, place) => [terms.id, `live ${place}`]));
  const { reports } = engine.apply(letter.event(engine, "fresh"));
  return JSON.stringify([reports, engine.book(), engine.fingerprint()], (_, value) => places.get(value) ?? value);
}

test.each(["price-time", "iex", "edgx-options", "nyse-american"])(
  "on %s, two paths that explore would merge answer every letter alike",
  (id) => {
    let merged = 0;
    for (const alphabet of alphabetsFor(findRulebook(id), {}).filter(({ side }) => side === "buy")) {
      const answersOf = (word) => alphabet.letters.map((letter) => answerTo(letter, after(alphabet, word)));
      const firsts = new Map();
      const words = [[]];
      for (const word of words) {
        const fingerprint = after(alphabet, word).fingerprint();
        const first = firsts.get(fingerprint);
        if (first) {
          merged += 1;
          first.answers ??= answersOf(first.word);
          expect(answersOf(word), word.map((letter) => letter.words).join("; ")).toEqual(first.answers);
          continue;
        }
        firsts.set(fingerprint, { word });
        if (word.length < DEPTH) words.push(...alphabet.letters.map((letter) => [...word, letter]));
      }
    }
    expect(merged).toBeGreaterThan(1000);
  },
);

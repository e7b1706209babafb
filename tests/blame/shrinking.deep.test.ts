import { expect, test } from "vitest";
import { evidenceOf } from "../../src/compare/failed-run.js";
import { Checker } from "../../src/runner/check/checker.js";
import { shrink } from "../../src/runner/check/shrink.js";
import { termsOf } from "../../src/runner/check/terms.js";
import { failsOn, onEngine, sized } from "./check.js";
import { engineWithBoth, partnersOf, SAMPLE_PAIRS, SHORT } from "./pairs.js";

const asCase = (failed) => ({
  sequence: { ...failed.script, start: failed.script.sent },
  evidence: evidenceOf(failed),
});

const everyFault = SHORT.flatMap((first, at) => {
  const partners = partnersOf(first);
  return partners.length > 0 ? [[first, partners[(at * 7) % partners.length]]] : [];
});

test.each(sized(SAMPLE_PAIRS, everyFault).map(([first, second]) => [first.name, second.name, first, second]))(
  "shrinking “%s” ends at that fault, though the engine also has “%s”",
  (_, __, first, second) =>
    onEngine(engineWithBoth(first, second), first, async (link, { start }) => {
      const checker = new Checker(link, termsOf(start, await link.hello()));
      const shows = (fault, failed) => failsOn(fault.slip(fault.rulebook), asCase(failed));
      for (let run = 0; run < 1900; run++) {
        const failed = await checker.failureIn(checker.examiner.scriptOfRun(1, run));
        if (failed?.failure.kind !== "difference" || !shows(first, failed) || shows(second, failed)) continue;
        const [shrunk] = await shrink(checker, failed);
        expect(shows(first, shrunk), JSON.stringify(shrunk.script.events)).toBe(true);
        return;
      }
      expect.fail("no run shows the first fault alone");
    }),
);

import { expect, test } from "vitest";
import { marketSequence, wholeScope } from "../../properties/arbitraries/index.js";
import { openReference } from "../../src/engine/reference.js";
import { encodeReport } from "../../src/protocol/encode.js";
import { replyText } from "../../src/protocol/report-text.js";
import { findRulebook } from "../../src/registry.js";

// `check` takes a reply with this text as right without parsing it, and the text of a book is built on that of the last.
test.each(["price-time", "iex"])("on %s, the text of each reply says what its reports do", (id) => {
  const markets = marketSequence(wholeScope(findRulebook(id), true), openReference);
  for (let run = 30; run < 45; run++) {
    const { start, events } = markets.run(1, run).sequence;
    const reference = openReference(start);
    const step = start.params.quantityStep;
    for (const event of events.flatMap((each) => [each, { type: "book", t: each.t }, { type: "depth", t: each.t }])) {
      const { reports } = reference.apply(event);
      expect(JSON.parse(replyText(reports, undefined, step))).toEqual(reports.map((each) => encodeReport(each, step)));
    }
  }
});

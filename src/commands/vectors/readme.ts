import type { Manifest } from "./corpus.js";

export const readmeFor = ({ rulebook, seed, runs }: Manifest): string => `# Conformance cases for ${rulebook}

Written by \`venuespec vectors\` (seed ${seed}, ${runs} seeded cases). The expected replies are those of venuespec's
reference engine. \`manifest.json\` gives each clause's source. A clause marked \`reading\` is venuespec's reading of a
gap in the sources, which no exchange has confirmed.

| folder | cases |
|---|---|
| \`clauses/\` | The smallest case found for each clause. Start here. |
| \`seeded/\` | Longer markets. Each ends by sweeping the book. |
| \`unsettled/\` | **Not binding.** The sources allow more than one answer, so a sound engine may differ. |

## Running a case

Go through \`cases\` in \`manifest.json\`, in order. Skip a case if \`binding\` is false, or if your engine lacks one of its
\`features\` or \`params\`.

A case is JSON Lines in pairs: a request, and then the array of reports that answers it. The first request, \`start\`,
empties the book. A \`book\` request follows every event, and may be skipped. Prices are decimal strings, to be compared
by value. \`t\` is nanoseconds since midnight of the first day. Timers due at or before an event's \`t\` fire before it.

## Comparing

1. **Trades must match**, event by event and in order, on \`buy\`, \`sell\`, \`qty\` and \`price\`. On both sides, first add
   together trades in a row that have the same parties and price. A quantity of zero or less is a fault.
2. In a run of trades at one price where an expected \`rule\` is \`common.pro-rata\` or the clause of an opening or an
   auction, compare each order's total at that price instead.
3. **If your engine can list its book, it must match**: \`id\`, \`qty\`, \`price\` (the working price) and \`displayPrice\`
   (null when not displayed), row by row in priority order. Held orders are not listed.
4. \`resting\`, \`held\`, \`cancelled\` and \`rejected\` reports are optional, and a reject may stand for a cancel. Those that
   you give must be true. Never compare \`t\`, \`rule\` or \`reason\`: they explain the expected reply.

With venuespec installed, \`venuespec run FILE\` explains a case, and \`venuespec check --replay FILE -- COMMAND\` does this
comparison for you.
`;

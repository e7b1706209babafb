import { parametersOf } from "../../../spec/model/parameters.js";
import { openReference } from "../../../src/engine/reference.js";

// A waiver rests on a reading being noted wherever its other view would show, and these on being noted nowhere else.

const SHOW_AT_ONCE = [
  "cboe.fat-finger-percent",
  "cboe.bulk-price-base",
  "cboe.opening-tie-lower",
  "cboe.opening-tie-mixed",
  "cboe.opening-cross-away",
];
const LEFT_OUT = ["cboe.opening-tie-mixed", "cboe.opening-cross-away"];

/** The rulebook as blame tries it, with one reading left out. */
export const without = (rulebook, id) => ({
  ...rulebook,
  open(context, settings) {
    const follows = context.follows.bind(context);
    context.follows = (rule) => follows(rule) && rule.id !== id;
    return rulebook.open(context, settings);
  },
});

function viewsOf(rulebook, start) {
  const settings = { ...rulebook.defaults, ...start.params };
  const isReading = (id) => rulebook.clauses.some((each) => each.id === id && each.mark === "reading");
  const byParameter = Object.entries(parametersOf(rulebook)).flatMap(([name, { choices, clause }]) => {
    if (!choices || !isReading(clause) || !SHOW_AT_ONCE.includes(clause)) return [];
    const params = { ...start.params, [name]: choices.find((value) => value !== settings[name]) };
    return [[clause, () => openReference({ ...start, params })]];
  });
  return [
    ...byParameter,
    ...LEFT_OUT.filter(isReading).map((id) => [id, () => openReference(start, without(rulebook, id))]),
  ];
}

export function misreadIn({ rulebook, sequence, steps }) {
  for (const [clause, open] of viewsOf(rulebook, sequence.start)) {
    const other = open();
    for (const { event, reports, clauses } of steps) {
      const shows = JSON.stringify(other.apply(event).reports) !== JSON.stringify(reports);
      if (shows !== clauses.includes(clause)) return { clause, event, fired: clauses };
      if (shows) break;
    }
  }
  return undefined;
}

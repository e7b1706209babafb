import { findRulebook } from "../../src/registry.js";
import { GROUPS } from "../zoo/faults/index.js";

const isOfAReading = ({ rulebook, clause }) =>
  findRulebook(rulebook).clauses.some(({ id, mark }) => id === clause && mark === "reading");

// The zoo has a fault for every settled clause. On these venues, one that is filed under a reading takes its other view.
export const OTHER_VIEWS = [
  "cboe-drills",
  "cboe-entry",
  "cboe-sessions",
  "nyse",
  "memx",
  "pearl-equities",
  "iex",
  "iex-pegs",
  "iex-sizes",
  "edgx-equities",
  "bzx-equities",
]
  .flatMap((file) => GROUPS[file])
  .filter(isOfAReading);

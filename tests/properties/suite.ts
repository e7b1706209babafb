import { marketSequence, wholeScope } from "../../properties/arbitraries/index.js";

const { SEED = 1, SEED_PATH, RUNS = 10 } = process.env;

/** For `fc.assert`. A failure prints the seed and path that replay it. */
export const SEARCH = { seed: Number(SEED), numRuns: Number(RUNS), ...(SEED_PATH && { path: SEED_PATH }) };

export const anyMarket = (rulebook, open, options) => marketSequence(wholeScope(rulebook, false), open, options);

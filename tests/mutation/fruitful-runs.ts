/** For each rulebook, the runs in which its clauses last fired. It outlasts a mutant, so that the next tries them first. */
export const fruitfulRuns = new Map();

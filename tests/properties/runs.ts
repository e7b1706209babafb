/**
 * The numbers of a test's runs. The mutation runner stands in for this, to try only the runs that reach a mutant, so each
 * run must pass without the others.
 */
export const runs = (end, first = 0) => Array.from({ length: end - first }, (_, at) => first + at);

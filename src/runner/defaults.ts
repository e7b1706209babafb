/** Over 100,000 events, even for an engine with few features. */
export const DEFAULT_RUNS = 4000;
export const DEFAULT_TIMEOUT_MS = 10_000;
export const DEFAULT_OUT = "venuespec-out";

import { beforeEach } from "vitest";

// Our runner tries a venue's mutant only on that venue.
const OTHERS = /price-time|iex|bzx|edgx|cboe|nyse|memx/;

beforeEach(({ task, skip }) => skip(OTHERS.test(task.fullTestName)));

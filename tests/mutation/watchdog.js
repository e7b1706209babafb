// A mutant that loops is stopped by counting turns of loops, and processor time where each turn is slow. A busy machine
// changes neither, so it cannot turn a survivor into a time-out.

export class OutOfTime extends Error {}

export function seconds() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}

const NEVER = { turns: Number.POSITIVE_INFINITY, seconds: Number.POSITIVE_INFINITY };
let deadline = NEVER;
let turns = 0;
let unread = 0;

export const spent = () => ({ turns: turns + unread, seconds: seconds() });

const isOverdue = () => turns > deadline.turns || (deadline !== NEVER && seconds() > deadline.seconds);

export function tick() {
  if (++unread < 4096) return;
  turns += unread;
  unread = 0;
  if (isOverdue()) throw new OutOfTime();
}

/** A promise that is never kept costs no processor time. Waiting for the processor is not idling. */
const MOST_IDLE = 30;
const idleSeconds = () => performance.eventLoopUtilization().idle / 1000;

/** Allows a hundred times what the work cost without a mutant, and a margin for the smallest. */
export async function within(cost, work) {
  deadline = { turns: turns + 100 * cost.turns + 1e6, seconds: seconds() + 100 * cost.seconds + 2 };
  const begun = idleSeconds();
  let timer;
  const hung = new Promise((_, reject) => {
    timer = setInterval(() => idleSeconds() - begun > MOST_IDLE && reject(new OutOfTime()), 1000);
  });
  try {
    return await Promise.race([work(), hung]);
  } catch (error) {
    // The properties catch what the engine throws, and report it as a failure of their own.
    throw isOverdue() ? new OutOfTime() : error;
  } finally {
    deadline = NEVER;
    clearInterval(timer);
  }
}

// Limits are in processor time, so that a busy machine does not turn a survivor into a time-out.

export class OutOfTime extends Error {}

const seconds = () => process.cpuUsage().user / 1e6;

let deadline = Number.POSITIVE_INFINITY;
let ticks = 0;

export function tick() {
  ticks = (ticks + 1) & 0xfff;
  if (ticks === 0 && seconds() > deadline) throw new OutOfTime();
}

export async function within(limit, work) {
  deadline = seconds() + limit;
  try {
    await work();
  } catch (error) {
    // The properties catch what the engine throws, and report it as a failure of their own.
    throw seconds() > deadline ? new OutOfTime() : error;
  } finally {
    deadline = Number.POSITIVE_INFINITY;
  }
}

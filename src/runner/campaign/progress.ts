export interface Progress {
  /** `share` is from 0 to 1. */
  show(share: number, events: number): void;
  stop(): void;
}

const QUIET_MS = 500;

/** A bar on standard error, if that is a terminal and the work lasts long enough to need one. */
export async function progressBar(label: string | undefined): Promise<Progress> {
  if (label === undefined || !process.stderr.isTTY) return { show() {}, stop() {} };
  const { default: bars } = await import("cli-progress");
  const bar = new bars.SingleBar({
    format: `${label} {bar} {percentage}%  {events} events`,
    barsize: 30,
    clearOnComplete: true,
    linewrap: true,
  });
  const began = Date.now();
  let started = false;
  return {
    show(share, events) {
      if (Date.now() - began < QUIET_MS) return;
      const payload = { events: events.toLocaleString("en-US") };
      if (started) bar.update(Math.min(1, share), payload);
      else bar.start(1, Math.min(1, share), payload);
      started = true;
    },
    stop: () => bar.stop(),
  };
}

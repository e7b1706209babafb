import { type Campaign, runsInShard } from "./campaign.js";

export interface Progress {
  show(done: { runs: number; events: number }): void;
  stop(): void;
}

export const NO_PROGRESS: Progress = { show() {}, stop() {} };

const QUIET_MS = 500;

/** A bar on standard error, if that is a terminal and the campaign lasts long enough to need one. */
export async function progressBar(label: string, campaign: Campaign): Promise<Progress> {
  if (!process.stderr.isTTY) return NO_PROGRESS;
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
    show({ runs, events }) {
      const elapsed = Date.now() - began;
      if (elapsed < QUIET_MS) return;
      const share = Math.max(runs / runsInShard(campaign), elapsed / (campaign.durationMs ?? Number.POSITIVE_INFINITY));
      const payload = { events: events.toLocaleString("en-US") };
      if (started) bar.update(Math.min(1, share), payload);
      else bar.start(1, Math.min(1, share), payload);
      started = true;
    },
    stop: () => bar.stop(),
  };
}

import type { RunQueue } from "../campaign/run-queue.js";
import type { PlayedScript } from "./examiner.js";
import type { Lead } from "./lead.js";
import type { Bench } from "./shrink.js";
import { countRun, type Tally } from "./tally.js";
import { runTrial, type Trial } from "./trial.js";

interface Sent {
  readonly run: number;
  readonly script: PlayedScript;
  trial: Promise<Trial>;
}

/** Goes through the runs on one engine. The next run is generated, and sent, while the engine answers the last. */
export async function playRuns(
  { link, examiner }: Bench,
  seed: number,
  queue: RunQueue,
  tally: Tally,
  goOnAfter: (lead: Lead & { run: number }, next: Promise<unknown> | undefined) => Promise<boolean>,
): Promise<void> {
  let connection = await link.open();
  const send = (script: PlayedScript): Promise<Trial> => runTrial(connection, script, { waitMs: link.timeoutMs });
  const sendNext = (): Sent | undefined => {
    const run = queue.next();
    if (run === undefined) return undefined;
    const script = examiner.scriptOfRun(seed, run);
    return { run, script, trial: send(script) };
  };
  for (let current = sendNext(); current; ) {
    const next = sendNext();
    const { run, script } = current;
    const { failure, statesComplete } = await current.trial;
    const judged = failure ? script.steps.slice(0, failure.at + 1) : script.steps;
    countRun(tally, judged, statesComplete);
    queue.finished(judged.length);
    if (failure) {
      if (!(await goOnAfter({ script, failure, run }, next?.trial))) return;
      const unanswered = connection.stop && (await next?.trial)?.failure;
      connection = await link.open();
      if (next && unanswered) next.trial = send(next.script);
    }
    current = next;
  }
  await link.requireSilence();
}

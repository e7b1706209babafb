import { Output, OutputClosed } from "../../files/output.js";
import { warn } from "../../files/print.js";
import { writeReport } from "../../protocol/report-text.js";
import { type InputOptions, nameOfInput } from "../../readers/input.js";
import { type Listener, Playback } from "../../readers/playback.js";
import { describeFailure } from "../../readers/scenarios/expectations.js";
import { EXIT } from "../../verdict/exit.js";
import { orBundled } from "./bundled.js";
import { Narration } from "./narration.js";

export interface RunOptions extends InputOptions {
  readonly json?: boolean;
  readonly html?: string;
}

/** Only reports go to standard output, so a failed expectation goes to standard error. */
const jsonListener = (output: Output, path: string): Listener => ({
  report({ symbol, step }, report) {
    writeReport(output, report, symbol, step);
    output.write("\n");
  },
  outcome({ player }, outcome, line) {
    if (!outcome.holds)
      warn(`${nameOfInput(path)}, line ${line}, under ${player.start.rulebook}: ${describeFailure(outcome)}`);
  },
});

/** Plays a file on the reference, and gives the exit code. */
export async function runFile(given: string, options: RunOptions): Promise<number> {
  const path = orBundled(given);
  const { json, html } = options;
  const output = new Output(html === undefined ? "stop" : "continue");
  const narration = json ? undefined : new Narration(output);
  const page = html === undefined ? undefined : new (await import("./run-page.js")).RunPage();
  const playback = new Playback(path, [narration ?? jsonListener(output, path), ...(page ? [page] : [])]);
  try {
    await playback.playFile(options, () => output.flush());
    narration?.end(playback.counts);
    output.flush();
  } catch (error) {
    if (!(error instanceof OutputClosed)) throw error;
  }
  if (html !== undefined) await page?.write(html, nameOfInput(path), playback.counts);
  return playback.counts.failures > 0 ? EXIT.broken : EXIT.held;
}

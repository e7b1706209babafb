import { InputError } from "../../../spec/model/input-error.js";
import type { QuantityStep } from "../../../spec/model/quantity.js";
import { Output, OutputClosed } from "../../files/output.js";
import { writeReport } from "../../protocol/report-text.js";
import { atLine, type InputOptions, nameOfInput, readInput } from "../../readers/input.js";
import { printable } from "../../text/printable.js";
import { EXIT } from "../../verdict/exit.js";
import { orBundled } from "./bundled.js";
import { describeFailure } from "./expectations.js";
import { Narration } from "./narration.js";
import { type Listener, Playback } from "./playback.js";

export interface RunOptions extends InputOptions {
  readonly json?: boolean;
  readonly html?: string;
}

/** Only reports go to standard output, so a failed expectation goes to standard error. */
function jsonListener(output: Output, path: string): Listener {
  let rulebook = "";
  const steps = new Map<string | undefined, QuantityStep>();
  return {
    start(record) {
      rulebook = record.start.rulebook;
      steps.set(record.symbol, record.start.params.quantityStep);
    },
    report(report, symbol) {
      writeReport(output, report, symbol, steps.get(symbol));
      output.write("\n");
    },
    outcome(outcome, line) {
      if (outcome.holds) return;
      const message = `${nameOfInput(path)}, line ${line}, under ${rulebook}: ${describeFailure(outcome)}`;
      process.stderr.write(`venuespec: ${printable(message)}\n`);
    },
  };
}

async function playFile(path: string, options: RunOptions, playback: Playback, output: Output): Promise<void> {
  for await (const batch of readInput(path, { ...options, eventsOnly: true })) {
    let line = 0;
    try {
      for (const record of batch) {
        line = record.line;
        playback.play(record);
      }
    } catch (error) {
      throw atLine(path, line, error);
    } finally {
      output.flush();
    }
  }
  if (playback.counts.starts === 0) throw new InputError(`${nameOfInput(path)}: expected events, got none`);
}

/** Plays a file on the reference, and gives the exit code. */
export async function runFile(given: string, options: RunOptions): Promise<number> {
  const path = orBundled(given);
  const { json, html } = options;
  const output = new Output(html === undefined ? "stop" : "continue");
  const narration = json ? undefined : new Narration(output);
  const page = html === undefined ? undefined : new (await import("./run-page.js")).RunPage();
  const playback = new Playback([narration ?? jsonListener(output, path), ...(page ? [page] : [])]);
  try {
    await playFile(path, options, playback, output);
    narration?.end(playback.counts);
    output.flush();
  } catch (error) {
    if (!(error instanceof OutputClosed)) throw error;
  }
  if (html !== undefined) await page?.write(html, nameOfInput(path), playback.counts);
  return playback.counts.failures > 0 ? EXIT.broken : EXIT.held;
}

import { join } from "node:path";
import { writeFileWhole } from "../../files/write-file.js";
import { encodeEvent, toJsonLines } from "../../protocol/encode.js";
import { printJson, printLines } from "../../text/layout.js";
import { withCommas } from "../../text/limits.js";
import { shellLine } from "../../text/shell.js";
import { EXIT } from "../../verdict/exit.js";
import type { Exploration, OnProgress } from "./explore.js";
import { explorationLines } from "./text.js";

const CLEAR_LINE = "\r\u001b[K";
const REDRAW_MS = 200;

/** A line on standard error, if that is a terminal. The walk never yields, so no timer could draw it. */
export function progressLine(): OnProgress | undefined {
  if (!process.stderr.isTTY) return undefined;
  let drawnAt = Date.now();
  return (depth, done, total) => {
    if (Date.now() - drawnAt < REDRAW_MS) return;
    drawnAt = Date.now();
    process.stderr.write(`${CLEAR_LINE}depth ${depth}: ${withCommas(done)} of ${withCommas(total)} events`);
  };
}

function asJson({ breach, ...covered }: Exploration): object {
  const head = { version: 1, command: "explore", ...covered };
  if (!breach) return head;
  const { sequence, ...broken } = breach;
  return {
    ...head,
    failure: { ...broken, counterexample: [sequence.start, ...sequence.events].map((each) => encodeEvent(each)) },
  };
}

/** Prints what was covered, saves a counterexample, and gives the exit code. */
export function presentExploration(exploration: Exploration, { json, out }: { json?: boolean; out: string }): number {
  if (process.stderr.isTTY) process.stderr.write(CLEAR_LINE);
  if (json) printJson(asJson(exploration));
  else printLines(explorationLines(exploration));
  if (exploration.breach) {
    const path = join(out, "counterexample.jsonl");
    writeFileWhole(path, toJsonLines(exploration.breach.sequence));
    if (!json) printLines([`  Replay: ${shellLine(["venuespec", "run", path])}`]);
  }
  return EXIT[exploration.verdict];
}

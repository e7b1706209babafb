import { spawnSync } from "node:child_process";
import { closeSync, openSync } from "node:fs";
import { fileURLToPath } from "node:url";

export const inPackage = (path: string): string => fileURLToPath(new URL(`../../${path}`, import.meta.url));
export const CLI = inPackage("dist/cli.js");

/** One line of the results: a figure, and what it was worked out from. */
export interface Result {
  readonly what: string;
  readonly figure: number;
  readonly from: string;
}

export function secondsOf(work: () => void): number {
  const begun = performance.now();
  work();
  return (performance.now() - begun) / 1000;
}

/** The best of several tries of each. They take turns, so that a busy spell on the machine slows both. */
export function bestOfEach(tries: number, one: () => number, other: () => number): [number, number] {
  const pairs = Array.from({ length: tries }, () => [one(), other()] as const);
  return [Math.min(...pairs.map(([first]) => first)), Math.min(...pairs.map(([, second]) => second))];
}

const REPORT_PEAK =
  "data:text/javascript,import{writeSync}from'node:fs';process.on('exit',()=>writeSync(3,process.resourceUsage().maxRSS+' '))";

interface Options {
  /** A file for its standard input. */
  readonly input?: string;
  readonly keepOutput?: boolean;
  readonly watchMemory?: boolean;
}

/** Runs Node to its end, which must be exit 0. */
export function node(
  args: readonly string[],
  options: Options = {},
): { seconds: number; output: string; megabytes: number } {
  const input = options.input ? openSync(options.input, "r") : "ignore";
  const begun = performance.now();
  const { status, output } = spawnSync(
    process.execPath,
    [...(options.watchMemory ? ["--import", REPORT_PEAK] : []), ...args],
    {
      stdio: [input, options.keepOutput ? "pipe" : "ignore", "inherit", "pipe"],
      encoding: "utf8",
    },
  );
  const seconds = (performance.now() - begun) / 1000;
  if (input !== "ignore") closeSync(input);
  if (status !== 0) throw new Error(`node ${args.join(" ")} ended with ${status}`);
  return { seconds, output: output[1] ?? "", megabytes: Number.parseInt(output[3] ?? "", 10) / 1024 };
}

export const inSeconds = (seconds: number): string => `${seconds.toFixed(seconds < 0.5 ? 3 : 2)} s`;

import { basename, dirname } from "node:path";
import type { Command } from "commander";
import { InputError } from "../../spec/model/input-error.js";
import { claimOutput, protectInput } from "../files/guard.js";
import { identityOf, realPathOf, statusOf } from "../files/identity.js";
import { isCounterexampleName, noteCounterexamples, removeEarlierVerdict } from "../files/stale.js";
import { DEFAULT_OUT } from "../runner/defaults.js";
import { EXIT } from "../verdict/exit.js";

const VERDICT_FLAGS = ["--junit", "--html"];
const INPUT_FLAGS = ["--replay", "--known-failures", "--profile", "--venue", "--fix", "--dialect"];
const SAVE_COUNTEREXAMPLES = ["check", "verify", "explore", "merge"];

/** Read from the words as typed, since the parser stops at the first that is wrong. */
function verdictFilesIn(argv: readonly string[]): string[] {
  const words = argv.includes("--") ? argv.slice(0, argv.indexOf("--")) : argv;
  return words.flatMap((word, at) => {
    const [, flag = word, value = words[at + 1]] = /^(--[a-z]+)=(.*)$/s.exec(word) ?? [];
    return VERDICT_FLAGS.includes(flag) && value !== undefined ? [value] : [];
  });
}

function pathsOf(command: Command, flag: string): string[] {
  const option =
    command.options.find(({ long }) => long === flag) ?? command.parent?.options.find(({ long }) => long === flag);
  return option ? [command.optsWithGlobals()[option.attributeName()] ?? []].flat() : [];
}

/** Gives what is to be done once the command has reached a verdict. */
function claimFiles(command: Command): (() => void) | undefined {
  // An engine's command line names its own files, which are no more to be overwritten than a log is.
  for (const path of command.args) if (path === "-" || statusOf(path)) protectInput(path);
  const isUpdated = (flag: string): boolean => flag === "--known-failures" && command.opts().updateKnownFailures;
  const outIsFile = command.options.some(({ flags }) => flags === "--out <file>");
  for (const flag of INPUT_FLAGS) if (!isUpdated(flag)) pathsOf(command, flag).forEach(protectInput);
  const outputFlags = [...INPUT_FLAGS.filter(isUpdated), ...VERDICT_FLAGS, ...(outIsFile ? ["--out"] : [])];
  const outputs = outputFlags.flatMap((flag) => pathsOf(command, flag).map((path) => ({ flag, path })));
  for (const { flag, path } of outputs) claimOutput(flag, path);

  const { replay, out = replay === undefined ? DEFAULT_OUT : undefined } = command.opts();
  if (out === undefined || !SAVE_COUNTEREXAMPLES.includes(command.name())) return undefined;
  for (const { flag, path } of outputs) {
    const real = realPathOf(path);
    if (identityOf(path) && isCounterexampleName(basename(real)) && dirname(real) === realPathOf(out)) {
      throw new InputError(`${flag} ${path} is where a counterexample is saved: choose another name`);
    }
  }
  return noteCounterexamples(out);
}

/** Only when Node first opens the stream: that makes a pipe non-blocking, which would halve the speed of `serve`. */
function onError(name: "stdout" | "stderr", listener: (error: NodeJS.ErrnoException) => void): void {
  const { get, ...rest } = Object.getOwnPropertyDescriptor(process, name) ?? {};
  let stream: NodeJS.WriteStream | undefined;
  if (get)
    Object.defineProperty(process, name, { ...rest, get: () => (stream ??= get.call(process).on("error", listener)) });
  else process[name].on("error", listener);
}

/** Left to itself, Node ends with exit code 1 when a write fails, and that code means a broken rule. */
function guardExitCode(): void {
  onError("stderr", () => {});
  onError("stdout", ({ code }) => {
    if (code !== "EPIPE") process.once("exit", () => (process.exitCode = EXIT.badInput));
  });
  process.on("uncaughtException", (error) => {
    process.stderr.write(`venuespec: internal error: ${error?.stack ?? error}\n`);
    process.exit(EXIT.badInput);
  });
}

/** Sees that no command overwrites what it reads or has written, or leaves an earlier run's result for its own. */
export function guardFiles(program: Command, argv: readonly string[]): void {
  guardExitCode();
  if (!argv.includes("--help")) verdictFilesIn(argv).forEach(removeEarlierVerdict);
  let removeStale: (() => void) | undefined;
  program
    .hook("preAction", (_, command) => {
      removeStale = claimFiles(command);
    })
    .hook("postAction", () => {
      if (process.exitCode !== EXIT.badInput) removeStale?.();
    });
}

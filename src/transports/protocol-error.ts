import { InputError } from "../../spec/model/input-error.js";
import type { Stop, WireRequest } from "./connection.js";

const LONGEST_EXCERPT = 300;
const LOG_LINES = 25;

export const excerpt = (text: string): string =>
  text.length > LONGEST_EXCERPT ? `${text.slice(0, LONGEST_EXCERPT)}…` : text;

export const lastLines = (log: string): string[] =>
  log.trim() === "" ? [] : log.trimEnd().split(/\r?\n/).slice(-LOG_LINES).map(excerpt);

/** One way in which an engine did not speak the protocol. */
export interface Breach {
  readonly what: string;
  readonly sent: WireRequest | undefined;
  readonly output: string | undefined;
  readonly cause: string;
}

export function protocolError({ what, sent, output, cause }: Breach, log: string): InputError {
  const logged = lastLines(log).map((line) => `    ${line}`);
  const lines = [
    `the engine does not speak protocol 1: it ${what}`,
    ...(sent ? [`  sent          ${excerpt(JSON.stringify(sent))}`] : []),
    `  came back     ${output === undefined ? "nothing" : excerpt(output) || "an empty line"}`,
    `  likely cause  ${cause}`,
    ...(logged.length > 0 ? ["  the end of its standard error:", ...logged] : ["  Its standard error is empty."]),
  ];
  return new InputError(lines.join("\n"));
}

const LOGGING = "it logs to standard output, which is for replies alone: log to standard error";

function causeOf({ kind, what, output = "" }: Stop, lateOutput: string): string {
  if (kind === "surplus") return `it writes more than one line for a request, or ${LOGGING}`;
  if (what.endsWith("MiB")) return "a reply is too long, or does not end with a newline";
  if (kind === "garbled") {
    return /^\s*([[{]\s*$|\[\s*[{"]|\{\s*["'])/.test(output)
      ? "each reply must be valid JSON, all on one line"
      : LOGGING;
  }
  if (output !== "") return "the reply does not end with a newline";
  if (kind === "died") return "the command is wrong or fails at once, or it stops reading its standard input";
  return lateOutput === ""
    ? "its output is not flushed after each reply, or it skips a reply: every request gets one line, [] at least"
    : "its output is not flushed after each reply, or it reads all its input first: it answered once that was closed";
}

/** `lateOutput` is what the engine wrote after its input was closed. */
export const breachOfStop = (stop: Stop, sent: WireRequest | undefined, lateOutput = ""): Breach => ({
  what: stop.what,
  sent,
  output: stop.kind === "died" || stop.kind === "hung" ? stop.output || undefined : stop.output,
  cause: causeOf(stop, lateOutput),
});

function asJson(reply: unknown): string | undefined {
  try {
    return JSON.stringify(reply);
  } catch {
    return "a value that is too deep or too odd to show";
  }
}

/** The reply is JSON, but not what the request calls for. */
export const breachOfReply = (reply: unknown, sent: WireRequest | undefined, cause: string): Breach => ({
  what: "gave a malformed reply",
  sent,
  output: asJson(reply),
  cause,
});

export function errorIn(reply: unknown): string | undefined {
  if (typeof reply !== "object" || reply === null || !("error" in reply)) return undefined;
  return excerpt(typeof reply.error === "string" ? reply.error : String(asJson(reply.error)));
}

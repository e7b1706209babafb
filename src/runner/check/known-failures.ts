import { existsSync } from "node:fs";
import { z } from "zod";
import type { MarketEvent, Sequence } from "../../../spec/model/events.js";
import { InputError } from "../../../spec/model/input-error.js";
import type { Cause } from "../../compare/cause.js";
import { symptomOf } from "../../compare/failed-run.js";
import { readJsonFile } from "../../compare/json-file.js";
import { scriptOf } from "../../compare/script.js";
import { openReference } from "../../engine/reference.js";
import { writeFileWhole } from "../../files/write-file.js";
import { encodeSequence } from "../../protocol/encode.js";
import { decode, fields } from "../../protocol/schema-parts.js";
import { decodeRequest } from "../../protocol/wire.js";
import { findRulebook } from "../../registry.js";
import { placed } from "../../text/complaints.js";
import { protocolError } from "../../transports/protocol-error.js";
import type { KnownOutcome } from "../../verdict/verdict.js";
import type { Checker } from "./checker.js";
import { type Case, diagnose } from "./explain.js";

export interface KnownFailure {
  readonly note: string;
  readonly symptom: string | undefined;
  readonly sequence: Sequence;
}

const text = z.string("expected text").optional();
const FILE = fields({
  version: z.literal(1, "expected 1"),
  failures: z.array(
    fields({ note: text, symptom: text, counterexample: z.array(z.unknown(), "expected a list of events") }),
    "expected a list",
  ),
});

/** Reads a counterexample as a verdict holds it, and refuses one that the reference cannot play. */
function sequenceOfWire([first, ...rest]: readonly unknown[]): Sequence {
  const given = decodeRequest(first, 0);
  if (given.type !== "start") throw new InputError("expected a counterexample that opens with a start");
  const start = { ...given, rulebook: findRulebook(given.rulebook).id };
  const reference = openReference(start);
  const events = rest.map((json): MarketEvent => {
    const event = decodeRequest(json, reference.now, start.params.quantityStep);
    if (event.type === "start" || event.type === "hello") throw new InputError(`expected events, got a ${event.type}`);
    reference.apply(event);
    return event;
  });
  return { start, events };
}

function readEntry(
  { note, symptom, counterexample }: z.output<typeof FILE>["failures"][number],
  index: number,
): KnownFailure {
  try {
    return { note: note ?? `entry ${index + 1}`, symptom, sequence: sequenceOfWire(counterexample) };
  } catch (error) {
    throw placed(`entry ${index + 1}`, error);
  }
}

export const readKnownFailures = (path: string, mayBeMissing: boolean): KnownFailure[] =>
  mayBeMissing && !existsSync(path)
    ? []
    : readJsonFile(path, "a known-failures file", (json) => decode(FILE, json).failures.map(readEntry));

/** One event a line, so that a change to the file can be reviewed. */
export function writeKnownFailures(path: string, entries: readonly KnownFailure[]): void {
  const written = entries.map(({ note, symptom, sequence }) =>
    [
      "    {",
      `      "note": ${JSON.stringify(note)},`,
      ...(symptom === undefined ? [] : [`      "symptom": ${JSON.stringify(symptom)},`]),
      '      "counterexample": [',
      encodeSequence(sequence)
        .map((event) => `        ${JSON.stringify(event)}`)
        .join(",\n"),
      "      ]",
      "    }",
    ].join("\n"),
  );
  writeFileWhole(path, `{\n  "version": 1,\n  "failures": [\n${written.join(",\n")}\n  ]\n}\n`);
}

export const knownFailureOf = ({ finding, sequence }: Case): KnownFailure => ({
  note: `${finding.signature}: expected ${finding.expected}, got ${finding.got}`,
  symptom: finding.symptom,
  sequence,
});

export interface Standing {
  readonly entry: KnownFailure;
  readonly state: KnownOutcome["state"];
  /** How to know it in a run, while it is still failing. */
  readonly cause?: Cause;
}

/** An entry is known by how its counterexample fails today, so the file holds nothing that a release could outdate. */
export async function replayKnown(checker: Checker, entry: KnownFailure): Promise<Standing> {
  const { link, terms, examiner } = checker;
  const { start: sent, events } = entry.sequence;
  const start = { ...sent, params: { ...terms.neighbour?.params, ...sent.params } };
  const script = scriptOf({ start, events }, examiner.books, sent);
  // It was seen to hang for the whole timeout when it was recorded.
  const waitMs = entry.symptom === "hung" ? Math.min(link.timeoutMs, 4 * link.briefWaitMs) : link.timeoutMs;
  const failed = await checker.failureIn({ ...script, steps: [...script.steps] }, { ahead: 1, waitMs });
  if (!failed) return { entry, state: "fixed" };
  const { failure } = failed;
  if (failure.kind === "breach") throw protocolError(failure.breach, link.log);
  if (symptomOf(failure) !== (entry.symptom ?? symptomOf(failure))) return { entry, state: "changed" };
  return { entry, state: "failing", cause: diagnose(failed, { passing: await checker.passingNear(failed) }).cause };
}

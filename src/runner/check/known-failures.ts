import { existsSync, readFileSync, statSync } from "node:fs";
import { z } from "zod";
import type { MarketEvent, Sequence } from "../../../spec/model/events.js";
import { InputError } from "../../../spec/model/input-error.js";
import { leadOf } from "../../compare/lead.js";
import { scriptOf } from "../../compare/script.js";
import { type Familiar, symptomOf } from "../../compare/signature.js";
import { runTrial } from "../../compare/trial.js";
import { openReference } from "../../engine/reference.js";
import { fileError } from "../../files/file-error.js";
import { writeFileWhole } from "../../files/write-file.js";
import { parseJson } from "../../protocol/json-text.js";
import { decode, fields } from "../../protocol/schema-parts.js";
import { decodeRequest, encodeEvent } from "../../protocol/wire.js";
import { findRulebook } from "../../registry.js";
import { placed } from "../../text/complaints.js";
import { LIMITS } from "../../text/limits.js";
import type { Link } from "../../transports/link.js";
import { protocolError } from "../../transports/protocol-error.js";
import type { KnownOutcome } from "../../verdict/verdict.js";
import type { Case } from "./explain.js";
import { familiarOf } from "./shrink.js";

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
export function sequenceOfWire([first, ...rest]: readonly unknown[]): Sequence {
  const given = decodeRequest(first, 0);
  if (given.type !== "start") throw new InputError("expected a counterexample that opens with a start");
  const start = { ...given, rulebook: findRulebook(given.rulebook).id };
  const reference = openReference(start);
  const events = rest.map((json): MarketEvent => {
    const event = decodeRequest(json, reference.now);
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

export function readKnownFailures(path: string, mayBeMissing: boolean): KnownFailure[] {
  if (mayBeMissing && !existsSync(path)) return [];
  try {
    if (statSync(path).size > LIMITS.line) throw new InputError("too large for a known-failures file");
    return decode(FILE, parseJson(new TextDecoder().decode(readFileSync(path)))).failures.map(readEntry);
  } catch (error) {
    throw fileError(`read ${path}`, placed(path, error));
  }
}

/** One event a line, so that a change to the file can be reviewed. */
export function writeKnownFailures(path: string, entries: readonly KnownFailure[]): void {
  const written = entries.map(({ note, symptom, sequence: { start, events } }) =>
    [
      "    {",
      `      "note": ${JSON.stringify(note)},`,
      ...(symptom === undefined ? [] : [`      "symptom": ${JSON.stringify(symptom)},`]),
      '      "counterexample": [',
      [start, ...events].map((event) => `        ${JSON.stringify(encodeEvent(event))}`).join(",\n"),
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
  readonly familiar?: Familiar;
}

/** An entry is known by how its counterexample fails today, so the file holds nothing that a release could outdate. */
export async function replayKnown(link: Link, entry: KnownFailure, books: boolean): Promise<Standing> {
  const script = scriptOf(entry.sequence, books);
  const { failure } = await runTrial(await link.open(), script, { waitMs: link.timeoutMs, ahead: 1 });
  if (!failure) return { entry, state: "fixed" };
  if (failure.kind === "breach") throw protocolError(failure.breach, link.log);
  if (symptomOf(failure) !== (entry.symptom ?? symptomOf(failure))) return { entry, state: "changed" };
  return {
    entry,
    state: "failing",
    familiar: familiarOf(leadOf({ ...script, steps: [...script.steps] }, failure), books),
  };
}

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
import { type Case, examine } from "./explain.js";
import { shortWaitOf } from "./play-runs.js";

/** One way in which a known failure shows. */
interface Form {
  readonly symptom: string | undefined;
  readonly sequence: Sequence;
}

export interface KnownFailure {
  readonly note: string;
  /** There is one, unless the user has put together several that come from one fault. */
  readonly forms: readonly Form[];
}

const text = z.string("expected text").optional();
const FORM = { symptom: text, counterexample: z.array(z.unknown(), "expected a list of events") };
const FILE = fields({
  version: z.literal(1, "expected 1"),
  failures: z.array(
    fields({ note: text, ...FORM, also: z.array(fields({ note: text, ...FORM }), "expected a list").optional() }),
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
  { note, also = [], ...first }: z.output<typeof FILE>["failures"][number],
  index: number,
): KnownFailure {
  try {
    const forms = [first, ...also].map(({ symptom, counterexample }) => ({
      symptom,
      sequence: sequenceOfWire(counterexample),
    }));
    return { note: note ?? `entry ${index + 1}`, forms };
  } catch (error) {
    throw placed(`entry ${index + 1}`, error);
  }
}

export const readKnownFailures = (path: string, mayBeMissing: boolean): KnownFailure[] =>
  mayBeMissing && !existsSync(path)
    ? []
    : readJsonFile(path, "a known-failures file", (json) => decode(FILE, json).failures.map(readEntry));

/** One event a line, so that a change to the file can be reviewed. */
function fieldsOf({ symptom, sequence }: Form): string[] {
  const events = encodeSequence(sequence).map((event) => JSON.stringify(event));
  return [
    ...(symptom === undefined ? [] : [`"symptom": ${JSON.stringify(symptom)}`]),
    `"counterexample": ${block("[]", events)}`,
  ];
}

const block = ([open, close]: string, items: readonly string[]): string =>
  `${open}\n${items.map((item) => `  ${item.replaceAll("\n", "\n  ")}`).join(",\n")}\n${close}`;

export function writeKnownFailures(path: string, entries: readonly KnownFailure[]): void {
  const written = entries.map(({ note, forms }) => {
    const [first = [], ...others] = forms.map(fieldsOf);
    const also = others.map((each) => block("{}", each));
    const more = also.length > 0 ? [`"also": ${block("[]", also)}`] : [];
    return block("{}", [`"note": ${JSON.stringify(note)}`, ...first, ...more]);
  });
  writeFileWhole(path, `${block("{}", ['"version": 1', `"failures": ${block("[]", written)}`])}\n`);
}

export const knownFailureOf = ({ finding, sequence }: Case): KnownFailure => ({
  note: `${finding.signature}: expected ${finding.expected}, got ${finding.got}`,
  forms: [{ symptom: finding.symptom, sequence }],
});

export interface Standing {
  readonly entry: KnownFailure;
  readonly form: Form;
  readonly state: KnownOutcome["state"];
  /** How to know it in a run, while it is still failing. */
  readonly cause?: Cause;
}

/** An entry is known by how its counterexample fails today, so the file holds nothing that a release could outdate. */
export async function replayKnown(checker: Checker, entry: KnownFailure, form: Form): Promise<Standing> {
  const { link, terms, examiner } = checker;
  const { start: sent, events } = form.sequence;
  const start = { ...sent, params: { ...terms.neighbour?.params, ...sent.params } };
  const script = scriptOf({ start, events }, examiner.books, sent);
  // It was seen to hang for the whole timeout when it was recorded.
  const waitMs = form.symptom === "hung" ? shortWaitOf(link) : link.timeoutMs;
  const failed = await checker.failureIn({ ...script, steps: [...script.steps] }, { ahead: 1, waitMs });
  if (!failed) return { entry, form, state: "fixed" };
  const { failure } = failed;
  if (failure.kind === "breach") throw protocolError(failure.breach, link.log);
  if (symptomOf(failure) !== (form.symptom ?? symptomOf(failure))) return { entry, form, state: "changed" };
  return {
    entry,
    form,
    state: "failing",
    cause: (await examine(checker, failed)).cause,
  };
}

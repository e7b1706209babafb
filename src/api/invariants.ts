import { invariantsFor, Judge, type Observation } from "../../properties/invariants/index.js";
import { InputError } from "../../spec/model/input-error.js";
import type { QuantityStep } from "../../spec/model/quantity.js";
import { settingsOf } from "../engine/modelled.js";
import { answerOf } from "../protocol/given.js";
import { readReport } from "../protocol/replies.js";
import { decodeEvent } from "../protocol/sequence.js";
import { decodeParams } from "../protocol/wire.js";
import { findRulebook } from "../registry.js";
import { atPlace, quoted } from "../text/complaints.js";
import type { ReferenceEvent, Start } from "./reference-engine.js";

export interface HistoryStep {
  readonly event: ReferenceEvent;
  /** The engine's reply. A `book` report among them is the book after the event. */
  readonly reports: readonly object[];
}

export interface BrokenInvariant {
  /** The index of the step. */
  readonly at: number;
  readonly invariant: string;
  readonly claim: string;
  readonly clause: string;
  readonly message: string;
}

export interface InvariantsResult {
  readonly broken: BrokenInvariant[];
  /** The invariants that need more than these steps give. They have not passed. */
  readonly notJudged: string[];
}

export interface InvariantsOptions {
  /** The engine gives every report that the reference does, with its `t` and `rule`, and not only trades. */
  readonly allReports?: boolean;
}

/** One report, with its time and clause, which a comparison has no use for. */
function readStamped(json: object, step: QuantityStep): ReturnType<typeof answerOf> {
  const given = readReport(json, { step });
  const parts = given && "bids" in given ? [...given.bids, ...given.asks] : [given];
  const flaw = parts.find((each) => each?.flaw)?.flaw;
  if (flaw) throw new InputError(`a report has ${flaw}`);
  const { t, rule } = json as { t?: unknown; rule?: unknown };
  const stamp = { ...(typeof t === "number" && { t }), ...(typeof rule === "string" && { rule }) };
  const { reports, book } = answerOf(given ? [given] : []);
  return { reports: reports.map((each) => ({ ...each, ...stamp })), book };
}

/** Judges a history by the invariants alone. They share no rule code with the reference, which is not played. */
export function checkInvariants(
  start: Start,
  steps: readonly HistoryStep[],
  options: InvariantsOptions = {},
): InvariantsResult {
  const rulebook = findRulebook(start.rulebook);
  const params = decodeParams(start.params ?? {});
  const { quantityStep: step } = settingsOf(rulebook, params);
  const claims = new Map(invariantsFor(rulebook).map(({ name, claim }) => [name, claim]));
  const clocks = new Map<string | undefined, number>();
  const broken: BrokenInvariant[] = [];
  const observations = steps.map(({ event: json, reports }, at) =>
    atPlace(`step ${at}`, (): Observation => {
      const event = decodeEvent(json, clocks.get(json?.symbol) ?? 0, step);
      clocks.set(event.symbol, event.t);
      if (!Array.isArray(reports)) throw new InputError(`expected a list of reports, got ${quoted(reports)}`);
      const read = reports.map((report) => readStamped(report, step));
      return { event, reports: read.flatMap((each) => each.reports), book: read.findLast(({ book }) => book)?.book };
    }),
  );
  const gives = { book: observations.every(({ book }) => book), states: options.allReports === true };
  const judges = new Map([...clocks.keys()].map((symbol) => [symbol, new Judge(rulebook, params, gives)]));
  const notJudged = new Judge(rulebook, params, gives).notJudged;
  observations.forEach((observation, at) => {
    for (const { invariant, clause, message } of judges.get(observation.event.symbol)?.observe(observation) ?? []) {
      broken.push({ at, invariant, claim: claims.get(invariant) ?? "", clause, message });
    }
  });
  return { broken, notJudged };
}

import { invariantsFor, Judge, type Observation } from "../../properties/invariants/index.js";
import { InputError } from "../../spec/model/input-error.js";
import { isOrderReport, type Report } from "../../spec/model/reports.js";
import { settingsOf } from "../engine/modelled.js";
import { answerOf, completeReports } from "../protocol/given.js";
import { readReport, readReports } from "../protocol/replies.js";
import { decodeParams } from "../protocol/wire.js";
import { findRulebook } from "../registry.js";
import { placed } from "../text/complaints.js";
import { decodeEvent, type ReferenceEvent, type Start } from "./reference-engine.js";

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

/** With the time and clause of each, which a comparison has no use for. */
const stamped = (reports: readonly object[], step: string | undefined): Report[] =>
  reports.flatMap((json) => {
    const report = readReport(json, { step });
    const { t, rule } = json as { t?: unknown; rule?: unknown };
    const stamp = { ...(typeof t === "number" && { t }), ...(typeof rule === "string" && { rule }) };
    return completeReports(report ? [report] : []).map((each) => ({ ...each, ...stamp }));
  });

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
  const observations = steps.map(({ event: json, reports }, at): Observation => {
    try {
      const event = decodeEvent(json, clocks.get(json?.symbol) ?? 0, step);
      clocks.set(event.symbol, event.t);
      const given = readReports(reports, { step });
      const flaw = given
        .flatMap((each): readonly { type?: string; qty?: number; flaw?: string }[] =>
          "bids" in each ? [...each.bids, ...each.asks] : [each],
        )
        .find((each) => each.flaw)?.flaw;
      if (flaw) throw new InputError(`a report has ${flaw}`);
      return { event, reports: stamped(reports, step).filter(isOrderReport), book: answerOf(given).book };
    } catch (error) {
      throw placed(`step ${at}`, error);
    }
  });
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

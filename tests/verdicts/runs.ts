import { scriptOf } from "../../src/compare/script.js";
import { read } from "./words.js";

export const startOf = (params = {}, rulebook = "price-time") => ({ type: "start", rulebook, params });

/** Events in words, and what the reference does with them. */
export function played(log, { params, rulebook, books = false } = {}) {
  const script = scriptOf({ start: startOf(params, rulebook), events: read(log) }, books);
  return { ...script, steps: [...script.steps] };
}

/** A run that differs at its last event. */
export function failing(log, symptom = "trade size", ids = [], options = undefined) {
  const script = played(log, options);
  const difference = { symptom, ids, expected: "this", got: "that" };
  return { script, failure: { kind: "difference", at: script.events.length - 1, difference } };
}

/** A run at whose last event the engine died, hung or gave an error. */
export function stopping(log, kind) {
  const script = played(log);
  return { script, failure: { kind, at: script.events.length - 1, what: kind } };
}

/** What the reference answers under other parameters, as an engine with that convention would. */
export const answersUnder = (log, params, rulebook) =>
  played(log, { params, rulebook }).steps.map(({ reports }) => reports);

export const idsIn = ({ events }) => events.map(({ id, type }) => id ?? type).join(" ");

/** An engine that sends a reduced order to the back, the change to the reference that explains it, and one that does not. */
export const REDUCTION = "buy a 9 10; buy b 9 10; replace a qty=5; sell s 3 10";
export const LOSES_PLACE = { reduceKeepsPriority: false };
export const [RIGHT, WRONG] = [LOSES_PLACE, { roundLot: 2 }].map((params) => JSON.stringify(params));

export function evidenceUnder(log, params, rulebook) {
  const { start, events } = played(log, { rulebook });
  return { start, events, answers: answersUnder(log, params, rulebook) };
}

export const causeWith = (more) => ({
  symptom: "trade size",
  clause: "c",
  needs: ["ioc"],
  length: 2,
  steps: [["trade"], ["ioc"]],
  changes: [],
  models: [],
  isConvention: false,
  ...more,
});

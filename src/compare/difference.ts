/** How an engine's effect departs from the reference's. */
export type Symptom =
  | "impossible number"
  | "missing trade"
  | "extra trade"
  | "trade parties"
  | "trade level"
  | "trade price"
  | "trade size"
  | "allocation"
  | "false report"
  | "missing order"
  | "extra order"
  | "queue order"
  | "price order"
  | "order price"
  | "level size"
  | "order size";

/** The first effect of one event on which the two disagree. Its words hold users' ids, not yet escaped. */
export interface Difference {
  readonly symptom: Symptom;
  readonly expected: string;
  readonly got: string;
  /** The orders concerned, the most telling first. */
  readonly ids: readonly string[];
  /** The clause of the reference's report that was missed or contradicted, if there is one. */
  readonly rule?: string | undefined;
  /** The engine says that it rejected or cancelled the order. */
  readonly saysEnded?: boolean;
  /** It says that it rejected the order of this event. */
  readonly saysRefused?: boolean;
  /** The index of the engine's offending report, unless the fault is that one is missing. */
  readonly index?: number | undefined;
  /** The index of the trade that the reference made in its place. */
  readonly expectedIndex?: number | undefined;
}

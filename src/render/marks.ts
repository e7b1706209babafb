import type { Clause, Mark } from "../../spec/model/clause.js";

/** What each mark means, for every place that shows one. */
export const MARKS: Readonly<Record<Mark | "unsettled", string>> = {
  definition: "What the words mean on any order book. It is no guess of ours, and cannot be waived.",
  filing: "Stated in the exchange's SEC filing.",
  spec: "Read in the exchange's own order-entry specification or notices.",
  reading: "Our reading of a gap in the sources. It is not the exchange's rule, and no exchange has confirmed it.",
  unsettled: "The sources allow more than one answer. The reference picks one, and no other engine is held to it.",
};

export const markOf = ({ mark, unsettled }: Clause): string => (unsettled ? `${mark}, unsettled` : mark);

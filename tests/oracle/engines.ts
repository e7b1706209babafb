import { openReference } from "../../src/engine/reference.js";
import { decodeRequest, encodeReport } from "../../src/protocol/wire.js";
import { findRulebook } from "../../src/registry.js";

/** Nor with symbols, so that a test may look at the one book before it answers. */
export const withoutBook = (rulebook) =>
  findRulebook(rulebook).features.filter((name) => !["book", "depth", "symbols"].includes(name));

/**
 * The reference as an engine under test. `wrap` is called at each start with a function that answers a wire event,
 * and gives the function that the oracle will call. `as` changes the start that the reference sees.
 */
export function engineOf({ wrap = (answer, _reference) => answer, as = (start) => start, ...hello } = {}) {
  return {
    name: "sample",
    ...hello,
    start(start) {
      const opening = decodeRequest({ type: "start", ...as(start) }, 0);
      const reference = openReference(opening);
      const step = opening.params.quantityStep;
      const answer = (event) =>
        reference.apply(decodeRequest(event, reference.now, step)).reports.map((each) => encodeReport(each, step));
      return wrap(answer, reference);
    },
  };
}

/** Rewrites each reply. */
export const saying = (reword) => (answer, reference) => (event) => reword(answer(event), event, reference);

/** Rewrites each event before the reference sees it. */
export const hearing = (change) => (answer, reference) => (event) => answer(change(event, reference));

export const tradesOnly =
  (wrap = (answer, _reference) => answer) =>
  (answer, reference) => {
    const inner = wrap(answer, reference);
    return (event) => inner(event).filter(({ type }) => ["trade", "book", "depth"].includes(type));
  };

export const liveOrder = (reference, id) => reference.live().find(({ terms }) => terms.id === id);

export const both = (outer, inner) => (answer, reference) => outer(inner(answer, reference), reference);

export const iocRests = hearing((event) => (event.tif === "ioc" && event.price ? { ...event, tif: "day" } : event));

export const fokIsIoc = hearing((event) => (event.tif === "fok" ? { ...event, tif: "ioc" } : event));

/** A replace that the test picks out is dropped, in silence. */
export const ignoringReplace = (picks) => (answer, reference) => (event) => {
  const order = event.type === "replace" && liveOrder(reference, event.id);
  return answer(order && picks(event, order) ? { type: "clock", t: event.t } : event);
};

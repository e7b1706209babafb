import { openReference } from "../../src/engine/reference.js";

/** The reference, with each event passed through a function that `fault` makes afresh for each start. */
export const faulty = (fault) => (start) => {
  const reference = openReference(start);
  const apply = fault(reference, start);
  return {
    get now() {
      return reference.now;
    },
    apply: (event) => ({ ...apply(event), event }),
    book: () => reference.book(),
    live: () => reference.live(),
    nextTimer: () => reference.nextTimer(),
  };
};

/** An engine that changes each event before the reference sees it. */
export const mishearing = (change) =>
  faulty((reference, start) => (event) => reference.apply(change(event, reference, start)));

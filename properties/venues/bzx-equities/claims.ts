import type { Sequence } from "../../../spec/model/events.js";
import { type Claim, rulingOn } from "../../claims/claim.js";
import { withOrders } from "../../claims/comparing.js";
import { filled, historyOf, ordersIn } from "../../claims/history.js";
import type { OpenSubject } from "../../subject.js";

// SR-IEX-2022-10: "the aggressiveness of the user-selected discretionary price will impact the likelihood" of a fill.

function firstFillOf(id: string, sequence: Sequence, open: OpenSubject): number {
  const at = historyOf(sequence, open).findIndex((moment) => filled(id, [moment]) > 0);
  return at < 0 ? Number.POSITIVE_INFINITY : at;
}

export const BZX_CLAIMS: readonly Claim[] = [
  {
    rulebook: "bzx-equities",
    features: ["discretion", "away", "hidden", "cancel", "market", "ioc", "fok", "iso"],
    name: "moreDiscretionNeverDelaysTheFirstFill",
    statement: "One more tick of discretion never makes a Discretionary Order's first fill later.",
    judge(sequence, open) {
      const instances = ordersIn(sequence).flatMap(({ id, discretion }) => {
        const first = discretion ? firstFillOf(id, sequence, open) : Number.POSITIVE_INFINITY;
        if (!discretion || first === Number.POSITIVE_INFINITY) return [];
        const events = withOrders(sequence.events, (order) =>
          order.id === id ? { ...order, discretion: discretion + 1 } : order,
        );
        return firstFillOf(id, { ...sequence, events }, open) <= first;
      });
      return rulingOn(instances);
    },
  },
];

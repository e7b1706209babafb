import { breach, EVERYTHING, type Invariant } from "../invariant.js";
import { asDue, cancelledAsDue, pricedAsDue } from "../ledger/as-due.js";
import { print } from "../wording.js";

const common = (...names: string[]): string[] => names.map((name) => `common.${name}`);

const REFUSALS = common("off-tick", "duplicate-id", "unknown-order", "already-expired", "iso-terms");
const CANCELS = common("cancel", "ioc", "fok", "fok-count", "market", "no-valid-price", "cancel-if-repriced");

export const LIFECYCLE_INVARIANTS: readonly Invariant[] = [
  {
    name: "isRejectedExactlyWhenARuleSaysSo",
    claim: "An order, cancel or replace is refused if a clause refuses it, and not otherwise.",
    clauses: ["common.accept", "common.replace", ...REFUSALS],
    needs: EVERYTHING,
    ledger: {
      answer({ request: { type, id }, refusals: [refusal], rejected }) {
        if (refusal && !rejected) return breach(refusal, `the ${type} ${id} had to be refused, and was accepted`);
        if (refusal || !rejected) return undefined;
        return breach(
          type === "order" ? "common.accept" : `common.${type}`,
          `the ${type} ${id} is refused, and no rule refuses it`,
        );
      },
    },
  },
  {
    name: "refusedRequestChangesNothing",
    claim: "A refusal is all that comes of a refused request, unless a clause cancels the order for it.",
    clauses: ["common.refused-replace", "common.duplicate-id", "common.unknown-order"],
    needs: EVERYTHING,
    ledger: {
      report(report, ledger) {
        const { refusal } = ledger;
        if (report === refusal || !(refusal || report.type === "rejected")) return undefined;
        if (report.type === "cancelled" && ledger.get(report.id)?.cancelDue) return undefined;
        const message = refusal
          ? `a ${report.type} report follows the refusal of ${refusal.id}`
          : "a refusal answers no request";
        return breach("common.refused-replace", message);
      },
    },
  },
  asDue({
    name: "gtdOrderExpiresOnTheNanosecond",
    claim: "A GTD order, held or resting, is cancelled at exactly its expiry time.",
    clauses: ["common.expire"],
  }),
  {
    name: "everyCancelHasACause",
    claim: "An order is cancelled only on request or under a clause that applies to it.",
    clauses: CANCELS,
    needs: EVERYTHING,
    ledger: {
      cancelled: (order, _report, { model }) =>
        order.cancelDue || model.remainder(order) || model.mayCancel(order)
          ? undefined
          : breach("common.rest", `${order.id} is cancelled for no cause`),
    },
  },
  {
    name: "everyCauseBringsACancel",
    claim: "An order that a clause cancels is cancelled at once, and neither trades nor rests again.",
    clauses: CANCELS,
    needs: EVERYTHING,
    ledger: {
      ...cancelledAsDue(() => true),
      posting(order, { model }) {
        const cause = order.cancelDue ?? model.remainder(order);
        return cause ? breach(cause, `${order.id} rests, and had to be cancelled`) : undefined;
      },
      take({ trade, taker, maker }) {
        const { id, cancelDue } = taker.cancelDue ? taker : maker;
        return cancelDue ? breach(cancelDue, `${print(trade)}, when ${id} had to be cancelled`) : undefined;
      },
    },
  },
  {
    name: "restsAtThePriceThatItIsDue",
    claim: "An order rests at its limit, or at exactly the price that another clause gives it.",
    clauses: [
      "common.rest",
      ...common("replace", "replace-instructions", "replace-unchanged", "reduce-state", "stand-ground"),
    ],
    needs: EVERYTHING,
    ledger: pricedAsDue(() => true),
  },
  {
    name: "heldOrderWaitsItsTurn",
    claim:
      "A held order neither trades nor rests until a clause releases it, and those released together enter in the order that it gives.",
    clauses: ["common.replace-elected"],
    needs: EVERYTHING,
    ledger: {
      released(order, ledger) {
        const [first] = ledger.due;
        if (first === order) return undefined;
        const words =
          first && ledger.due.includes(order) ? `before ${first.id}, which comes first` : "and nothing has released it";
        return breach(ledger.model.holdingClause(order), `${order.id} enters the book ${words}`);
      },
      waiting: (order, ledger) =>
        order.held && !order.cancelDue && ledger.due.includes(order)
          ? breach(
              ledger.model.holdingClause(order),
              `${order.id} had to enter the book at ${ledger.now} ns, and is still held`,
            )
          : undefined,
    },
  },
  {
    name: "triggeredStopIsElected",
    claim: "No stop is still held once a last sale or a quote has triggered it.",
    clauses: [],
    needs: EVERYTHING,
    ledger: {
      waiting: (order, { model }) =>
        order.held === "stop" && !order.cancelDue && model.isTriggered(order)
          ? breach(model.electionClause, `the stop ${order.id} is triggered, and is still held`)
          : undefined,
    },
  },
];

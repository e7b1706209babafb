import { breach, type Claim, EVERYTHING } from "../invariant.js";
import { asDue, cancelledAsDue, pricedAsDue } from "../ledger/narrowing.js";
import { holdingClause } from "../ledger/requests.js";
import { print } from "../wording.js";

const REFUSALS = [
  ...["off-tick", "duplicate-id", "unknown-order", "already-expired", "iso-terms"].map((name) => `common.${name}`),
  "price-time.post-only",
  ...["short-buy", "d-limit-terms", "no-instruction", "max-quantity"].map((name) => `iex.${name}`),
  ...["market-terms", "bulk-close", "bulk-terms", "stop-terms", "not-open"].map((name) => `cboe.${name}`),
  ...["fat-finger", "width", "no-bid", "no-offer"].map((name) => `cboe.${name}`),
  ...["alo-terms", "reserve-lots", "reserve-terms", "no-alo-reserve"].map((name) => `nyse.${name}`),
];

const CANCELS = [
  ...["cancel", "ioc", "fok", "market", "no-valid-price", "cancel-if-repriced"].map((name) => `common.${name}`),
  "cboe.reference-gone",
];

export const LIFECYCLE_CLAIMS: readonly Claim[] = [
  {
    name: "isRejectedExactlyWhenARuleSaysSo",
    claim: "An order, cancel or replace is refused if a clause refuses it, and not otherwise.",
    clauses: ["common.replace", "cboe.replace-market", ...REFUSALS],
    needs: EVERYTHING,
    ledger: {
      answer({ request: { type, id }, refusals: [refusal], rejected }) {
        if (refusal && !rejected) return breach(refusal, `the ${type} ${id} had to be refused, and was accepted`);
        if (refusal || !rejected) return undefined;
        return breach(
          type === "order" ? "common.rest" : `common.${type}`,
          `the ${type} ${id} is refused, and no rule refuses it`,
        );
      },
    },
  },
  {
    name: "refusedRequestChangesNothing",
    claim: "A refusal is all that comes of a refused request.",
    clauses: ["common.refused-replace", "common.duplicate-id", "common.unknown-order"],
    needs: EVERYTHING,
    ledger: {
      report: (report, { refusal }) =>
        (report.type === "rejected" || refusal) && report !== refusal
          ? breach(
              "common.refused-replace",
              refusal ? `a ${report.type} report follows the refusal of ${refusal.id}` : "a refusal answers no request",
            )
          : undefined,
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
      cancelled: (order, _report, { venue }) =>
        order.doom || venue.remainder(order)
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
      posting(order, { venue }) {
        const cause = order.doom ?? venue.remainder(order);
        return cause ? breach(cause, `${order.id} rests, and had to be cancelled`) : undefined;
      },
      take({ trade, taker, maker }) {
        const { id, doom } = taker.doom ? taker : maker;
        return doom ? breach(doom, `${print(trade)}, when ${id} had to be cancelled`) : undefined;
      },
    },
  },
  {
    name: "restsAtThePriceThatItIsDue",
    claim: "An order rests at its limit, or at exactly the price that another clause gives it.",
    clauses: ["common.rest", "common.replace", "common.replace-unchanged", "common.stand-ground"],
    needs: EVERYTHING,
    ledger: pricedAsDue(() => true),
  },
  {
    name: "heldOrderWaitsItsTurn",
    claim:
      "A held order neither trades nor rests until a clause releases it, and those released together enter in order of receipt.",
    clauses: [
      "price-time.stop-held",
      "cboe.stop-held",
      "cboe.close-held",
      "cboe.market-on-close",
      "cboe.queue",
      "common.replace-elected",
    ],
    needs: EVERYTHING,
    ledger: {
      released(order, ledger) {
        const [first] = ledger.due;
        if (first === order) return undefined;
        const words =
          first && ledger.due.includes(order)
            ? `before ${first.id}, which was received first`
            : "and nothing has released it";
        return breach(holdingClause(order, ledger), `${order.id} enters the book ${words}`);
      },
      waiting: (order, ledger) =>
        order.held && !order.doom && ledger.due.includes(order)
          ? breach(
              holdingClause(order, ledger),
              `${order.id} had to enter the book at ${ledger.now} ns, and is still held`,
            )
          : undefined,
    },
  },
  {
    name: "triggeredStopIsElected",
    claim: "No stop is still held once a last sale or a quote has triggered it.",
    clauses: ["price-time.stop-elected", "cboe.stop-elected"],
    needs: EVERYTHING,
    ledger: {
      waiting: (order, { venue, rules }) =>
        order.held === "stop" && !order.doom && venue.isTriggered(order)
          ? breach(`${rules.family}.stop-elected`, `the stop ${order.id} is triggered, and is still held`)
          : undefined,
    },
  },
];

import type { OrderReport } from "../../../spec/model/reports.js";
import { breach, EVERYTHING, type Invariant, type MaybeBreach } from "../invariant.js";
import { atLimit, type Fits, inPlace, moves } from "../ledger/fits.js";

/** What must be so of a resting report that cites a clause. */
const FITS: Readonly<Record<string, Fits>> = {
  "common.rest": (o, r, l) => atLimit(o, r, l) && !o.isHidden && (!o.reported || l.event?.type === "session"),
  "common.hidden": (o, r, l) => atLimit(o, r, l) && o.isHidden && !moves(o),
  "common.replace": (o, r, l) => atLimit(o, r, l) && o.replaces,
  "common.reduce": inPlace,
};

const miscited = ({ type, rule }: OrderReport, due: string): MaybeBreach =>
  rule === due ? undefined : breach(due, `a ${type} report cites ${rule}, and is caused by ${due}`);

export const CITATIONS: Invariant = {
  name: "reportsCiteAClauseThatApplies",
  claim: "The clause that a report cites is one that could have caused it.",
  clauses: ["common.rest"],
  needs: EVERYTHING,
  isAboutWording: true,
  ledger: {
    answer: ({ refusals }, { refusal }) =>
      refusal && refusals[0] && !refusals.includes(refusal.rule ?? "") ? miscited(refusal, refusals[0]) : undefined,
    cancelled(order, report, { model }) {
      const cause = order.cancelDue ?? model.remainder(order);
      const isInDoubt = order.ambiguous || report.rule === model.possibleCancel(order);
      return cause && !isInDoubt ? miscited(report, cause) : undefined;
    },
    cross: (trade, { model }) => (model.crossClause ? miscited(trade, model.crossClause) : undefined),
    take: ({ trade, taker, turn: { round } }, { model }) =>
      miscited(
        trade,
        model.tradeClause(taker) ?? (round && round.rows.length > 1 ? "common.pro-rata" : "common.trade"),
      ),
    report(report, ledger) {
      const order = report.type === "held" ? ledger.get(report.id) : undefined;
      const unlisted = order && ledger.model.unlistedClause(order);
      if (!order || !(order.held || unlisted)) return undefined;
      return miscited(report, order.unreported ?? unlisted ?? "common.reduce");
    },
    stated: (order, report, ledger) =>
      (ledger.model.citations[report.rule ?? ""] ?? FITS[report.rule ?? ""])?.(order, report, ledger) === false
        ? breach(
            report.rule ?? "",
            `the resting report of ${order.id} cites ${report.rule}, which does not apply to it`,
          )
        : undefined,
  },
};

import type { OrderEvent, Sequence } from "../../../../spec/model/events.js";
import { beyond, SIDES } from "../../../../spec/model/side.js";
import { cents, forward } from "../../../arbitraries/units.js";
import { type Claim, rulingOn } from "../../../claims/claim.js";
import { buy, sell } from "../../../claims/events.js";
import {
  filled,
  firstUnlike,
  historyOf,
  type Moment,
  offerFacing,
  reportsOn,
  rowsOn,
  staysWithin,
  withClocks,
} from "../../../claims/history.js";
import type { OpenSubject } from "../../../subject.js";

// SR-CboeEDGX-2023-048: joining a process, and restarting it at a better quote, keep orders priced within the market
// and protected, and give them more chances to execute.

const BEFORE = "edgx-options@2022-10";
const BUFFER = cents(10);

/** One buffer, and a tick that divides it, so that "one buffer above" is exact at every price. */
const MARKETS = {
  rulebook: "edgx-options@2023-07",
  params: { drillBuffer: [{ amount: BUFFER }], tickClass: "all-penny" },
  features: ["away", "market", "cancel", "ioc"],
} as const;

const historyWithClocks = (sequence: Sequence, open: OpenSubject, rulebook?: string): Moment[] =>
  historyOf(withClocks(sequence), open, rulebook);

const joins = ({ clauses }: Moment): boolean => clauses.includes("cboe.join");

const isProtectedOnArrival =
  (isCovered: (order: OrderEvent, arrival: Moment) => boolean): Claim["judge"] =>
  (sequence, open) =>
    rulingOn(
      historyWithClocks(sequence, open).flatMap((moment, at, history) => {
        const { event } = moment;
        if (event.type !== "order" || !isCovered(event, moment)) return [];
        const offer = offerFacing(event.side, history[at - 1]);
        return offer === null
          ? []
          : staysWithin(event.side, offer + forward(event.side) * BUFFER, reportsOn(event.id, [moment]));
      }),
    );

export const EDGX_CLAIMS: readonly Claim[] = [
  {
    ...MARKETS,
    name: "aMarketOrderIsProtectedOnArrival",
    statement: "A market order neither rests nor trades, on arrival, more than one buffer above the NBO.",
    judge: isProtectedOnArrival(({ price }) => price === undefined),
  },
  {
    ...MARKETS,
    name: "aJoinerIsProtectedOnArrival",
    statement:
      "An order that joins a process neither rests nor trades, on arrival, more than one buffer above the NBO.",
    judge: isProtectedOnArrival((_, arrival) => joins(arrival)),
  },
  {
    ...MARKETS,
    name: "aRestartPricesWithinTheMarket",
    statement: "After a process restarts, no order that it re-prices is above the NBO.",
    judge(sequence, open) {
      const restarts = historyWithClocks(sequence, open).filter(({ clauses }) => clauses.includes("cboe.restart"));
      return rulingOn(
        restarts.flatMap((moment) =>
          SIDES.flatMap((side) => {
            const offer = offerFacing(side, moment);
            const restated = rowsOn(side, moment.book).filter(({ id }) =>
              reportsOn(id, [moment]).some(({ type }) => type === "resting"),
            );
            return offer === null ? [] : restated.map(({ price }) => !beyond(side, price, offer));
          }),
        ),
      );
    },
  },
  {
    ...MARKETS,
    name: "aJoinerFillsNoLessOnArrival",
    statement:
      "Where the two versions first differ because an order joins, that order trades no less on arrival than before.",
    refutation: {
      events: [sell("a", 1, "10.00"), sell("b", 1, "10.15"), buy("c", 2, "10.15"), buy("d", 1, "10.15")],
      note: "Under the old rule the last order trades at once. Under the new one it joins at 10.10, behind the first. This depends on no reading beyond common matching.",
    },
    judge(sequence, open) {
      const [before, after] = [historyWithClocks(sequence, open, BEFORE), historyWithClocks(sequence, open)];
      const at = firstUnlike(after, before);
      const [was, is] = [before[at], after[at]];
      if (!was || is?.event.type !== "order" || !joins(is)) return "silent";
      return rulingOn([filled(is.event.id, [is]) >= filled(is.event.id, [was])]);
    },
  },
];

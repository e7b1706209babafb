import type { MarketEvent, OrderEvent, Sequence } from "../../../../spec/model/events.js";
import type { Price } from "../../../../spec/model/price.js";
import { beyond } from "../../../../spec/model/side.js";
import { type Claim, rulingOn } from "../../../claims/claim.js";
import { buy, sell } from "../../../claims/events.js";
import { filled, firstUnlike, historyOf, type Moment, rowsOn } from "../../../claims/history.js";
import type { OpenSubject } from "../../../subject.js";

// SR-NYSEAMER-2023-56: ALO Reserve only combines two order types, and neither adds nor changes any functionality.

const BEFORE = "nyse-american@2023-09";
const MARKETS = {
  rulebook: "nyse-american@2023-10",
  features: ["away", "alo", "reserve", "hidden", "cancel", "replace", "market", "ioc", "iso", "cancelIfRepriced"],
} as const;

const isAloReserve = (event: MarketEvent): event is OrderEvent =>
  event.type === "order" && !!event.alo && !!event.displayQty;

/** Each ALO Reserve's arrival, and what a plain ALO of its size and limit does in its place. */
function besidePlainAlo(
  sequence: Sequence,
  open: OpenSubject,
): { order: OrderEvent; reserve: Moment; plain: Moment }[] {
  return historyOf(sequence, open).flatMap((reserve, at) => {
    const order = reserve.event;
    if (!isAloReserve(order)) return [];
    const events = [...sequence.events.slice(0, at), { ...order, displayQty: undefined }];
    return { order, reserve, plain: historyOf({ ...sequence, events }, open).at(-1) as Moment };
  });
}

const worksAsAnAlo: Claim["judge"] = (sequence, open) =>
  rulingOn(
    besidePlainAlo(sequence, open).flatMap(({ order: { id, side }, reserve, plain }) => {
      const pricesIn = ({ book }: Moment): Price[] =>
        rowsOn(side, book).flatMap((row) => (row.id === id ? row.price : []));
      return pricesIn(plain).flatMap((usual) => pricesIn(reserve).map((price) => !beyond(side, price, usual)));
    }),
  );

export const NYSE_CLAIMS: readonly Claim[] = [
  {
    ...MARKETS,
    name: "otherOrdersAreUnchanged",
    statement: "With no ALO Reserve order, the two versions give the same reports and books.",
    judge({ start, events }, open) {
      const others = { start, events: events.filter((event) => !isAloReserve(event)) };
      return rulingOn([firstUnlike(historyOf(others, open), historyOf(others, open, BEFORE)) < 0]);
    },
  },
  {
    ...MARKETS,
    name: "takesWhatAnAloTakes",
    statement: "On arrival, an ALO Reserve trades as much as a plain ALO of the same size and limit.",
    judge: (sequence, open) =>
      rulingOn(
        besidePlainAlo(sequence, open).map(
          ({ order: { id }, reserve, plain }) => filled(id, [reserve]) === filled(id, [plain]),
        ),
      ),
  },
  {
    ...MARKETS,
    name: "worksWhereAnAloWorks",
    statement: "On arrival, no part of an ALO Reserve works at a higher price than that plain ALO.",
    refutation: {
      events: [sell("a", 100, "10.00"), buy("b", 200, "10.00", { alo: true, displayQty: 100 })],
      note: "A plain ALO steps back to 9.99, and so does the child, but the reserve works at 10.00. This depends wholly on the reading `nyse.alo-reserve-locks`.",
    },
    judge: worksAsAnAlo,
  },
  {
    ...MARKETS,
    name: "worksWhereAnAloWorksIfItsReserveStepsBack",
    params: { aloReserveStepsBack: true },
    statement: "The same, when aloReserveStepsBack is true.",
    judge: worksAsAnAlo,
  },
];

import type { OrderEvent } from "../../../../spec/model/events.js";
import { PEG_MOVES } from "../../../arbitraries/moves/pegs.js";
import { isDayLimit } from "../../../arbitraries/scope/combinations.js";
import type { VenueGenerator } from "../../../arbitraries/venue-generator.js";
import { D_LIMIT_MOVES, D_LIMIT_TIMER, pickDLimit, SIGNAL_LASTS } from "./d-limit.js";
import { IEX_PEG_MOVES, isBadPeg, PEG } from "./pegs.js";
import { PRICE_TEST_MOVES } from "./price-tests.js";
import { ANTI_INTERNALIZATION, isBadMinimum, MINIMUM, SIZE_MOVES } from "./sizes.js";
import { IEX_THEMES } from "./themes.js";

const isShortBuy = (order: OrderEvent): boolean => !!order.short && order.side === "buy";

export const generator: VenueGenerator = {
  moves: [...D_LIMIT_MOVES, ...PRICE_TEST_MOVES, ...PEG_MOVES, ...IEX_PEG_MOVES, ...SIZE_MOVES],
  themes: IEX_THEMES,
  instructions: {
    dLimit: { add: (order, market, random) => ({ ...order, dLimit: pickDLimit(market, random) }) },
    peg: PEG,
    minQty: MINIMUM,
    antiInternalization: ANTI_INTERNALIZATION,
  },
  neverAccepts: (order) =>
    isShortBuy(order) ||
    isBadPeg(order) ||
    isBadMinimum(order) ||
    (order.dLimit !== undefined && (!isDayLimit(order) || order.iso)),
  isUnspecified: isShortBuy,
  maxQty: 10_000_000,
  timerSpans: () => [SIGNAL_LASTS, D_LIMIT_TIMER, D_LIMIT_TIMER],
};

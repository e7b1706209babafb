// Each history is lawful with the first of each {choice|choice}, and breaks its invariant with the second.

const ONE_OFFER = "sell a 5 10.00 > rest a:5@10.00";
const TWO_OFFERS = `${ONE_OFFER}
  sell b 5 10.00 > rest b:5@10.00`;
const PRO_RATA = `sell a 10 10.00 > rest a:10@10.00
  sell b 30 10.00 > rest b:30@10.00`;

export const COMMON = {
  tradesHavePositiveQuantity: [
    "price-time",
    `${ONE_OFFER}
    buy x 5 10.00 > {|trade x/a:0@10.00;} trade x/a:5@10.00`,
  ],
  finishedOrderStaysFinished: [
    "price-time",
    `${ONE_OFFER}
    cancel a > cancelled a:5
    buy x 5 10.00 > {rest x:5@10.00|trade x/a:5@10.00}`,
  ],
  immediateOrderNeverRests: [
    "price-time",
    `buy x 5 10.00 tif=ioc > cancelled x:5
    sell a 5 10.00 > {rest a:5@10.00|trade x/a:5@10.00}`,
  ],
  neverOverfills: [
    "price-time",
    `${ONE_OFFER}
    buy x 6 10.00 > {trade x/a:5@10.00; rest x:1@10.00|trade x/a:6@10.00}`,
  ],
  fokIsAllOrNothing: [
    "price-time",
    `${ONE_OFFER}
    buy x 6 10.00 tif=fok > {cancelled x:6|trade x/a:5@10.00; cancelled x:1}`,
  ],
  respectsLimitPrices: [
    "price-time",
    `${ONE_OFFER}
    buy x 5 9.99 > {rest x:5@9.99|trade x/a:5@10.00}`,
  ],
  pricesAreOnTheTick: [
    "bzx-options",
    `sell a 5 3.00 > rest a:5@3.00
    buy x 5 3.05 > trade x/a:5@{3.00|3.01}`,
  ],
  neverTradesThroughProtectedQuote: [
    "iex",
    `${ONE_OFFER}
    away - 9.99
    buy x 5 10.00 tif=ioc > {cancelled x:5|trade x/a:5@10.00}`,
  ],
  bookIsSortedByPriceAndDisplay: [
    "price-time",
    `sell a 5 10.00 displayQty=0 > rest a:5@10.00~
    sell b 5 10.00 > rest b:5@10.00 = / {b:5@10.00 a:5@10.00~|a:5@10.00~ b:5@10.00}`,
  ],
  nothingMarketableRests: [
    "price-time",
    `${ONE_OFFER}
    buy x 5 10.00 > {trade x/a:5@10.00|rest x:5@10.00}`,
  ],
  quantityIsConserved: [
    "price-time",
    `${ONE_OFFER}
    buy x 2 10.00 > trade x/a:2@10.00 = / a:{3|5}@10.00`,
  ],
  hiddenOrderIsNeverDisplayed: ["price-time", "buy x 5 10.00 displayQty=0 > rest x:5@10.00{~|}"],
  neverNewlyLocksProtectedQuote: [
    "iex",
    `away - 1.00
    buy x 5 1.00 > rest x:5@{0.9999|1.00}`,
  ],
  orderMarkedToCancelIsNeverDisplayedAwayFromItsLimit: [
    "nyse-american",
    `away - 10.00
    buy x 5 10.00 cancelIfRepriced > {cancelled x:5|rest x:5@10.00~9.99}`,
  ],
  isRejectedExactlyWhenARuleSaysSo: [
    "bzx-options",
    `away - 1.00
    buy x 1 1.50 tif=ioc > cancelled x:1
    buy y 1 1.51 tif=ioc > {rejected y|cancelled y:1}`,
  ],
  refusedRequestChangesNothing: [
    "price-time",
    `${ONE_OFFER}
    replace a price=10.005 > rejected a {|; cancelled a:5}`,
  ],
  gtdOrderExpiresOnTheNanosecond: [
    "price-time",
    `buy x 5 10.00 tif=gtd expireAt=100 > rest x:5@10.00
    @99ns clock
    @100ns clock > {cancelled x:5|}`,
  ],
  everyCancelHasACause: ["price-time", "buy x 5 10.00 > {rest x:5@10.00|cancelled x:5}"],
  everyCauseBringsACancel: [
    "price-time",
    `buy x 5 11.00 stopPrice=10.50 > held x
    cancel x > {cancelled x:5|}`,
  ],
  restsAtThePriceThatItIsDue: ["price-time", "buy x 5 10.00 > rest x:5@{10.00|9.99}"],
  heldOrderWaitsItsTurn: [
    "price-time",
    `${ONE_OFFER}
    buy x 2 mkt stopPrice=10.01 > held x
    buy y 1 10.00 > trade y/a:1@10.00 {|; trade x/a:2@10.00}`,
  ],
  triggeredStopIsElected: [
    "price-time",
    `${ONE_OFFER}
    buy x 2 mkt stopPrice=10.00 > held x
    buy y 1 10.00 > trade y/a:1@10.00 {; trade x/a:2@10.00|}`,
  ],
  tradesAtTheRestingPrice: [
    "price-time",
    `${ONE_OFFER}
    buy x 5 10.05 > trade x/a:5@{10.00|10.05}`,
  ],
  honoursPriority: [
    "price-time",
    `${TWO_OFFERS}
    buy x 5 10.00 > trade x/{a|b}:5@10.00`,
  ],
  takesAllThatItCan: [
    "price-time",
    `${TWO_OFFERS}
    buy x 10 10.00 tif=fok > {trade x/a:5@10.00; trade x/b:5@10.00|cancelled x:10}`,
  ],
  nothingTradesBeforeAllAreRepriced: [
    "iex",
    `away - 10.00
    buy x 5 10.02 > rest x:5@9.99
    buy y 5 10.03 > rest y:5@9.99
    away - 10.02 > {rest x:5@10.01; rest y:5@10.01|rest y:5@10.01; rest x:5@10.01}`,
  ],
  proRataSharesAreFair: [
    "price-time allocation=pro-rata",
    `${PRO_RATA}
    buy x 8 10.00 > {trade x/a:2@10.00; trade x/b:6@10.00|trade x/a:3@10.00; trade x/b:5@10.00}`,
  ],
  proRataSharesAreRoundedByTheRule: [
    "price-time allocation=pro-rata",
    `${PRO_RATA}
    buy x 6 10.00 > {trade x/a:1@10.00; trade x/b:5@10.00|trade x/a:2@10.00; trade x/b:4@10.00}`,
  ],
  reportsCarryTheirTimeAndClause: [
    "price-time",
    `buy x 5 10.00 tif=gtd expireAt=100 > rest x:5@10.00
    @200ns buy y 5 9.00 > cancelled x:5 t=100; rest y:5@9.00 t={200|199}`,
  ],
  reportsCiteAClauseThatApplies: ["price-time", "buy x 5 10.00 tif=ioc > cancelled x:5 rule=common.{ioc|fok}"],
  everyChangeIsReported: [
    "price-time",
    `${ONE_OFFER}
    replace a qty=3 > {rest a:3@10.00|} = / a:3@10.00`,
  ],
  reportsAgreeWithTheBook: [
    "price-time",
    `${ONE_OFFER}
    clock = / {a:5@10.00|}`,
  ],
};

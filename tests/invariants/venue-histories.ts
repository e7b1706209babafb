// Each history is lawful with the first of each {choice|choice}, and breaks its invariant with the second.

export const PRICE_TIME = {
  postOnlyNeverTakes: [
    "price-time",
    `sell a 5 10.00 > rest a:5@10.00
    buy x 5 9.99 postOnly > rest x:5@9.99
    replace x price=10.00 > {rejected x|trade x/a:5@10.00}`,
  ],
  selfTradeIsPrevented: [
    "price-time",
    `sell a 5 10.00 account=k > rest a:5@10.00
    buy x 5 10.00 account=k selfTrade=cancelOldest > {cancelled a:5; rest x:5@10.00|trade x/a:5@10.00}`,
  ],
  reserveOrderShowsOneSlice: [
    "price-time",
    "sell a 9 10.00 displayQty=2 > rest a:9@10.00 displayQty=2 = / {a:2@10.00 a:7@10.00~|a:9@10.00}",
  ],
  newSliceIsCutWhenTheLastIsUsedUp: [
    "price-time",
    `sell a 9 10.00 displayQty=2 > rest a:9@10.00 displayQty=2 = / a:2@10.00 a:7@10.00~
    buy x 1 10.00 > trade x/a:1@10.00 = / {a:1@10.00 a:7@10.00~|a:2@10.00 a:6@10.00~}`,
  ],
};

const adjusted = (instruction) => `away 10.10 10.20
  buy x 100 10.10 dLimit=${instruction} > rest x:100@10.10
  cqi bid 10.10 > rest x:100@10.09`;

export const IEX = {
  dLimitBuyIsAdjustedOnArrival: [
    "iex",
    `cqi bid 10.10
    @1999999ns buy x 100 10.10 dLimit=stay > rest x:100@{10.09|10.10}`,
  ],
  dLimitSellIsAdjustedOnArrival: [
    "iex",
    `buy a 100 10.20 > rest a:100@10.20
    cqi ask 10.20
    sell x 100 10.20 dLimit=stay > {rest x:100@10.21|trade a/x:100@10.20}`,
  ],
  dLimitBuyIsAdjustedAtRest: [
    "iex",
    `buy x 100 10.10 dLimit=stay > rest x:100@10.10
    cqi bid 10.10 > {rest x:100@10.09|}`,
  ],
  dLimitSellIsAdjustedAtRest: [
    "iex",
    `sell x 100 10.18 dLimit=stay > rest x:100@10.18
    cqi ask 10.20 > rest x:100@{10.21|10.19}`,
  ],
  dLimitRejoinsTheQuoteAfterTenMilliseconds: [
    "iex",
    `${adjusted("reprice")}
    @9999999ns clock
    @10ms clock > {rest x:100@10.10|}`,
  ],
  dLimitIsCancelledAfterTenMilliseconds: [
    "iex",
    `${adjusted("cancel")}
    @11ms clock > cancelled x:100 t={10000000|10000001}`,
  ],
  adjustedOrderNeverReverts: [
    "iex",
    `${adjusted("stay")}
    @2ms clock > {|rest x:100@10.10}`,
  ],
  instructionIsNeverFasterThanAMember: [
    "iex",
    `${adjusted("cancel")}
    @386us clock > {|cancelled x:100}`,
  ],
  slidOrderFollowsTheAwayQuote: [
    "iex",
    `away - 10.00
    buy x 100 10.05 > rest x:100@9.99
    away - 10.03 > {rest x:100@10.02|}`,
  ],
  staysInsideTheBands: [
    "iex",
    `sell a 100 10.51 > rest a:100@10.51
    bands 9.50 10.50
    buy x 100 mkt > {cancelled x:100|trade x/a:100@10.51}`,
  ],
  shortSaleStaysAboveTheBid: [
    "iex",
    `away 10.00 -
    buy a 100 10.00 > rest a:100@10.00
    ssr
    sell x 100 10.00 short > {rest x:100@10.01|trade a/x:100@10.00}`,
  ],
};

const DRILLING = `sell a 1 1.00 > rest a:1@1.00
  buy x 2 1.25 > trade x/a:1@1.00; rest x:1@1.10`;

export const CBOE = {
  neverTakesBeyondItsDrillThroughPrice: [
    "bzx-options",
    `sell a 1 1.00 > rest a:1@1.00
    sell b 1 1.11 > rest b:1@1.11
    buy x 2 mkt > trade x/a:1@1.00; {cancelled x:1|trade x/b:1@1.11}`,
  ],
  remainderIsDisplayedAtTheDrillThroughPrice: [
    "bzx-options",
    `sell a 1 2.91 > rest a:1@2.91
    buy x 2 3.50 > trade x/a:1@2.91; rest x:1@{3.05|3.00}`,
  ],
  drillMovesOneBufferAPeriod: [
    "bzx-options",
    `${DRILLING}
    @1s clock > rest x:1@{1.20|1.21}`,
  ],
  everyProcessEnds: [
    "bzx-options@2022-09 drillMaxPeriods=1",
    `${DRILLING}
    @1s clock > {cancelled x:1|}`,
  ],
  ordersInOneProcessSharePriceAndTimer: [
    "edgx-options",
    `${DRILLING}
    @500ms buy y 1 1.30 > rest y:1@{1.10|1.30}
    @1s clock > rest x:1@1.20; rest y:1@1.20`,
  ],
  ordersReleasedTogetherShareAReference: [
    "bzx-options",
    `sell a 1 1.00 > rest a:1@1.00
    sell b 1 1.20 > rest b:1@1.20
    buy x 1 1.40 stopPrice=0.90 > held x
    buy y 1 1.15 stopPrice=0.90 > held y
    sale 0.90 > trade x/a:1@1.00; rest y:1@{1.10|1.15}`,
  ],
  restsOneTickInsideTheAwayQuote: [
    "bzx-options",
    `away - 3.00
    buy x 1 3.00 > rest x:1@{2.99|2.95}`,
  ],
  noDayOrderSurvivesTheClose: [
    "bzx-options closeAt=1000",
    `buy x 1 1.00 > rest x:1@1.00
    buy y 1 1.00 tif=gtc > rest y:1@1.00
    @1us clock > {cancelled x:1|held x}; held y`,
  ],
  exemptOrderIsNeverRefusedByItsCheck: [
    "bzx-options@2022-10",
    `away - 1.00
    buy x 1 2.00 tif=close > {held|rejected} x`,
  ],
  opensAtThePriceThatTradesMost: [
    "bzx-options",
    `session queuing
    buy x 2 1.10 > held x
    sell a 1 1.00 > held a
    session rth 0.90 1.20 > trade x/a:1@{1.10|1.05}; rest x:1@1.10`,
  ],
};

const RESERVE = "sell r 500 10.00 displayQty=100 > rest r:500@10.00 displayQty=100 = / r:100@10.00 r:400@10.00~";
const TWO_CHILDREN = `${RESERVE}
  buy x 50 10.00 > trade x/r:50@10.00; rest r:450@10.00 displayQty=150 = / r:50@10.00 r:100@10.00 r:300@10.00~`;

export const NYSE = {
  aloNeverTakesAtItsLimit: [
    "nyse-american",
    `sell a 100 10.00 displayQty=0 > rest a:100@10.00~
    buy x 100 10.00 alo > {rest x:100@10.00|trade x/a:100@10.00}`,
  ],
  isPricedByThePbo: [
    "nyse-american",
    `away - 10.00
    buy x 100 10.05 > rest x:100@10.00~9.99
    away - 9.98 > rest x:100@{9.99|9.98~9.97}`,
  ],
  aloStepsBehindDisplayedOrders: [
    "nyse-american",
    `sell a 100 10.00 > rest a:100@10.00
    buy x 100 10.00 alo > rest x:100@{9.99|10.00}`,
  ],
  neverHasMoreThanTwoChildren: [
    "nyse-american",
    `${TWO_CHILDREN}
    clock = / r:50@10.00 r:100@10.00 {r:300@10.00~|r:100@10.00 r:200@10.00~}`,
  ],
  roundLotIsDisplayedWhileReserveRemains: [
    "nyse-american",
    `${RESERVE}
    buy x 1 10.00 > trade x/r:1@10.00; rest r:499@10.00 displayQty=199 = / r:99@10.00 {r:100@10.00 r:300@10.00~|r:400@10.00~}`,
  ],
  reductionTakesTheReserveFirst: [
    "nyse-american",
    `${TWO_CHILDREN}
    replace r qty=120 > rest r:120@10.00 = / {r:50@10.00 r:70@10.00|r:20@10.00 r:100@10.00}`,
  ],
  childIsCutExactlyWhenDisplayRunsLow: [
    "nyse-american",
    `sell r 500 10.00 displayQty=200 > rest r:500@10.00 displayQty=200 = / r:200@10.00 r:300@10.00~
    buy x 100 10.00 > trade x/r:100@10.00 = / r:100@10.00 {r:300@10.00~|r:200@10.00 r:100@10.00~}`,
  ],
  reserveKeepsItsTime: [
    "nyse-american",
    `${RESERVE}
    sell h 100 10.00 displayQty=0 > rest h:100@10.00~ = / r:100@10.00 r:400@10.00~ h:100@10.00~
    buy x 100 10.00 > trade x/r:100@10.00; rest r:400@10.00 displayQty=100 = / r:100@10.00 {r:300@10.00~ h:100@10.00~|h:100@10.00~ r:300@10.00~}`,
  ],
};

// Each history is lawful with the first of each {choice|choice}, and breaks its invariant with the second.

const adjusted = (instruction) => `away 10.10 10.20
  buy x 100 10.10 dLimit=${instruction} > rest x:100@10.10
  cqi bid 10.10 > rest x:100@10.09`;

const pegged = (peg) => `away 10.10 10.14
  buy p 100 mkt peg=${peg} > rest p:100@10.09~`;

export default {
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
  pegWorksWhereTheNbboPutsIt: [
    "iex",
    `away 10.10 10.13
    buy m 100 mkt peg=midpoint > rest m:100@{10.115|10.11}~`,
  ],
  pegUsesNoDiscretionDuringTheSignal: [
    "iex",
    `${pegged("primary")}
    cqi bid 10.10
    sell x 100 10.10 tif=ioc > {cancelled x:100|trade p/x:100@10.10}`,
  ],
  discretionaryPegRechecksTheBook: [
    "iex",
    `${pegged("discretionary")}
    cqi bid 10.10
    sell x 100 10.12 displayQty=0 > rest x:100@10.12~
    @2ms clock > {trade p/x:100@10.12|}`,
  ],
  usesNoMoreDiscretionThanItNeeds: [
    "iex",
    `${pegged("discretionary")}
    sell x 100 10.11 > trade p/x:100@{10.11|10.12}`,
  ],
  discretionIsUsedLastAndInBookOrder: [
    "iex",
    `${pegged("primary")}
    buy h 100 10.10 displayQty=0 > rest h:100@10.10~
    sell x 100 10.10 > trade {h|p}/x:100@10.10`,
  ],
  takesNoFurtherThanItsDiscretion: [
    "iex",
    `away 10.10 10.14
    sell x 100 10.11 displayQty=0 > rest x:100@10.11~
    buy p 100 mkt peg=primary > {rest p:100@10.09~|trade p/x:100@10.11}`,
  ],
  restingOrderTradesNoLessThanItsMinimum: [
    "iex",
    `buy m 500 10.10 displayQty=0 minQty=300 > rest m:500@10.10~
    sell x 299 10.10 tif=ioc > {cancelled x:299|trade m/x:299@10.10}`,
  ],
  aggressorTakesNoLessThanItsMinimum: [
    "iex",
    `sell x 299 10.10 > rest x:299@10.10
    buy m 300 mkt minQty=300 > {cancelled m:300|trade m/x:299@10.10; cancelled m:1}`,
  ],
  cancelRemainingOrderNeverRestsBelowItsMinimum: [
    "iex",
    `buy m 500 10.10 displayQty=0 minQty=300 minQtyMethod=cancelRemaining > rest m:500@10.10~
    sell x 300 10.10 > trade m/x:300@10.10{; cancelled m:200|}`,
  ],
  antiInternalizationPreventsSelfTrades: [
    "iex",
    `sell a 300 10.10 account=x > rest a:300@10.10
    buy b 100 10.10 account=x selfTrade=decrement > {rest a:200@10.10; cancelled b:100|trade b/a:100@10.10}`,
  ],
};

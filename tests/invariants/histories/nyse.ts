// Each history is lawful with the first of each {choice|choice}, and breaks its invariant with the second.

const RESERVE = "sell r 500 10.00 displayQty=100 > rest r:500@10.00 displayQty=100 = / r:100@10.00 r:400@10.00~";
const TWO_CHILDREN = `${RESERVE}
  buy x 50 10.00 > trade x/r:50@10.00; rest r:450@10.00 displayQty=150 = / r:50@10.00 r:100@10.00 r:300@10.00~`;

export default {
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

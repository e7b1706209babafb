// Each history is lawful with the first of each {choice|choice}, and breaks its invariant with the second.

const RESERVE = "buy x 500 10.00 displayQty=200 > rest x:500@10.00 displayQty=200 = x:200@10.00 x:300@10.00~";

export default {
  onlyARoundLotStandsItsGround: [
    "memx",
    `buy x 99 10.00 > rest x:99@10.00
    away - 10.00 > {cancelled x:99|}`,
  ],
  crossingOrderIsCancelledOnRequest: [
    "memx cancelIfCrossed=true",
    `away - 10.00
    buy x 100 10.01 > {cancelled x:100|rest x:100@10.00~9.99}`,
  ],
  postOnlyOrderOnlyProvides: [
    "memx",
    `sell a 100 10.00 > rest a:100@10.00
    buy x 100 10.00 postOnly > {rejected x|trade x/a:100@10.00}`,
  ],
  displayIsOneRowOfARoundLotOrMore: [
    "memx",
    `${RESERVE}
    sell a 101 10.00 > trade x/a:101@10.00{; rest x:399@10.00 displayQty=200 = x:200@10.00 x:199@10.00~| = x:99@10.00 x:300@10.00~}`,
  ],
  displayIsToppedUpExactlyWhenItRunsLow: [
    "memx",
    `${RESERVE}
    sell a 100 10.00 > trade x/a:100@10.00 = {x:100@10.00 x:300@10.00~|x:200@10.00 x:200@10.00~}`,
  ],
  toppedUpDisplayKeepsItsPrices: [
    "memx",
    `${RESERVE}
    away - 10.00 = x:200@10.00 x:300@10.00~
    sell a 150 10.00 > trade x/a:150@10.00; rest x:350@10.00{~9.99|} displayQty=200 = {x:150@10.00~ x:200@10.00~9.99|x:200@10.00 x:150@10.00~}`,
  ],
  reserveWorksWhereItsDisplayDoes: [
    "memx",
    `${RESERVE}
    away - 9.98 > rest x:500@10.00 displayQty=200 = x:200@10.00 x:300@{9.98|9.97}~`,
  ],
};

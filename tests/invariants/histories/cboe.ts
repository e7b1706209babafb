// Each history is lawful with the first of each {choice|choice}, and breaks its invariant with the second.

const DRILLING = `sell a 1 1.00 > rest a:1@1.00
  buy x 2 1.25 > trade x/a:1@1.00; rest x:1@1.10`;

export default {
  arrivingBulkMessageNeverTakesAnother: [
    "edgx-options",
    `sell a 1 1.00 bulk > rest a:1@1.00
    buy x 1 1.00 bulk > {cancelled x:1|trade x/a:1@1.00}`,
  ],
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
  slidesBehindTheAwayQuote: [
    "bzx-options",
    `away - 3.00
    buy x 1 3.00 > rest x:1@{3.00~2.99|2.99}`,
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

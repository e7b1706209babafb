// Each history is lawful with the first of each {choice|choice}, and breaks its invariant with the second.

export default {
  stopsEnterOnTheRightSideOfTheAggressor: [
    "price-time",
    `sell a 1 10.00 > rest a:1@10.00
    buy s 1 9.00 stopPrice=10.00 > held s
    buy x 2 10.00 > trade x/a:1@10.00; {rest x:1@10.00; rest s:1@9.00|rest s:1@9.00; rest x:1@10.00}`,
  ],
  minimumQuantityIsMet: [
    "price-time",
    `sell a 3 10.00 > rest a:3@10.00
    buy x 9 10.00 tif=ioc minQty=4 > {cancelled x:9|trade x/a:3@10.00; cancelled x:6}`,
  ],
  allOrNoneOrderTradesWhole: [
    "price-time",
    `sell a 5 10.00 aon > rest a:5@10.00
    buy x 4 10.00 > {rest x:4@10.00|trade x/a:4@10.00}`,
  ],
  restingOrdersTradeOnlyOnARetry: [
    "price-time aonRetries=true",
    `sell a 4 10.00 aon > rest a:4@10.00
    buy x 2 10.00 > rest x:2@10.00
    buy y 2 10.00 > rest y:2@10.00{; trade x/a:2@10.00; trade y/a:2@10.00|}`,
  ],
  nothingTradesUnlessTheBookIsOpen: [
    "price-time",
    `sell a 5 10.00 > rest a:5@10.00
    session queuing
    buy x 5 10.00 > {rest x:5@10.00|trade x/a:5@10.00}`,
  ],
  auctionTradesTheMostAtOnePrice: [
    "price-time",
    `session queuing
    sell a 1 10.00 > rest a:1@10.00
    sell b 1 10.01 > rest b:1@10.01
    buy x 2 10.01 > rest x:2@10.01
    session rth > trade x/a:1@{10.01|10.00}; trade x/b:1@10.01`,
  ],
  auctionBreaksTiesAndFillsByTheRule: [
    "price-time",
    `session queuing
    sell a 1 10.00 > rest a:1@10.00
    buy x 2 10.01 > rest x:2@10.01
    session rth > trade x/a:1@{10.01|10.00}`,
  ],
};

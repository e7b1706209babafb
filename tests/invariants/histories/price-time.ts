// Each history is lawful with the first of each {choice|choice}, and breaks its invariant with the second.

export default {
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

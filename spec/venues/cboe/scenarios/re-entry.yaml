version: 1
title: Slid orders enter again in their old time order
description: The older one enters first and takes the sell, though its limit is lower. This is our reading.
rulebooks: [bzx-options@2022-09, bzx-options@2022-10, edgx-options@2022-10, edgx-options@2023-07]
params: { priceSliding: multiple-price-adjust }
steps:
  - away: { bid: 1.90, ask: 2.00 }
  - sell: { id: S, qty: 1, price: 2.02 }
  - buy: { id: Older, qty: 1, price: 2.03 }
  - buy: { id: Newer, qty: 1, price: 2.05 }
  - away: { bid: 1.90, ask: none }
  - expect:
      trades: [{ buy: Older, sell: S, qty: 1, price: 2.02 }]
      bids: [{ id: Newer, qty: 1, price: 2.05 }]
      clauses: [common.reenter]

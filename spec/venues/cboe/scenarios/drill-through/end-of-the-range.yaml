version: 1
title: Drilling ends at the lowest and the highest price
description: The order then rests, and no later period moves or cancels it.
rulebooks: [bzx-options@2022-09, bzx-options@2022-10, edgx-options@2022-10, edgx-options@2023-07]
params: { drillMaxPrice: 2.15 }
steps:
  - buy: { id: B1, qty: 1, price: 0.15 }
  - sell: { id: S1, qty: 2, price: 0.01 }
  - at: 1s
  - expect: { asks: [{ id: S1, qty: 1, price: 0.01 }] }
  - cancel: S1
  - sell: { id: S2, qty: 1, price: 2.00 }
  - buy: { id: B2, qty: 2, price: 2.70 }
  - at: 60s
  - expect: { bids: [{ id: B2, qty: 1, price: 2.15 }], clauses: [cboe.boundary, cboe.boundary-maximum] }

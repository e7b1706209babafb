version: 1
title: The other readings of D-Limit
description: An order takes before it is adjusted, and its instruction acts with no NBB.
rulebook: iex@2023-01
params: { takesBeforeAdjusting: true, actsWithoutNbb: true }
steps:
  - sell: { id: S, qty: 100, price: 10.11 }
  - cqi: { side: bid, price: 10.10 }
  - buy: { id: A, qty: 200, price: 10.11, displayQty: 0, dLimit: reprice }
  - expect:
      trades: [{ buy: A, sell: S, qty: 100, price: 10.11 }]
      bids: [{ id: A, qty: 100, price: 10.09, displayPrice: none }]
  - at: 10ms
  - expect:
      bids: [{ id: A, qty: 100, price: 10.11, displayPrice: none }]

version: 1
title: Orders that step together execute in time order
description: The earlier order takes the one contract that both then reach.
rulebooks: [bzx-options@2022-09, bzx-options@2022-10, edgx-options@2022-10, edgx-options@2023-07]
steps:
  - away: { bid: 0.90, ask: 1.00 }
  - sell: { id: S, qty: 1, price: 1.15 }
  - buy: { id: First, qty: 1, price: 1.30 }
  - buy: { id: Second, qty: 1, price: 1.40 }
  - away: { bid: 0.90, ask: none }
  - at: 1s
  - expect: { trades: [{ buy: First, sell: S, qty: 1, price: 1.15 }], clauses: [cboe.drill-step-order] }

version: 1
title: One process for each order, or one for the side
description: >
  After the EDGX filing a later order takes the running price and timer. Before it, the order has a reference and a
  timer of its own.
source: SR-CboeEDGX-2023-048
rulebooks: [edgx-options@2022-10, edgx-options@2023-07]
steps:
  - sell: { id: S1, qty: 1, price: 1.00 }
  - sell: { id: S2, qty: 1, price: 1.15 }
  - buy: { id: A, qty: 3, price: 1.50 }
  - buy: { t: 500ms, id: B, qty: 2, price: 1.50 }
  - note: We read an order priced short of the process as simply resting.
    buy: { id: Short, qty: 1, price: 1.09 }
  - at: 1s
  - expect:
      only: edgx-options@2022-10
      trades: [{ buy: A, sell: S1, qty: 1, price: 1.00 }, { buy: B, sell: S2, qty: 1, price: 1.15 }]
      bids: [{ id: B, qty: 1, price: 1.25 }, { id: A, qty: 2, price: 1.20 }, { id: Short, qty: 1, price: 1.09 }]
  - expect:
      only: edgx-options@2023-07
      trades: [{ buy: A, sell: S1, qty: 1, price: 1.00 }, { buy: A, sell: S2, qty: 1, price: 1.15 }]
      bids: [{ id: A, qty: 1, price: 1.20 }, { id: B, qty: 2, price: 1.20 }, { id: Short, qty: 1, price: 1.09 }]
      clauses: [cboe.join, cboe.short-of-process]

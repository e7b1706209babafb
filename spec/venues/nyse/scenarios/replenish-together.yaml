version: 1
title: One sell runs two reserve orders low
description: >
  Both children trade before any reserve does. A ran low first and was entered first, so its new child is ahead of B's.
rulebooks: [nyse-american@2023-10, nyse-national@2023-10]
steps:
  - buy: { id: A, qty: 300, price: 10.00, displayQty: 100 }
  - buy: { id: B, qty: 400, price: 10.00, displayQty: 100 }
  - sell: { id: S, qty: 200, price: 10.00 }
  - expect:
      trades: [{ buy: A, sell: S, qty: 100, price: 10.00 }, { buy: B, sell: S, qty: 100, price: 10.00 }]
      bids:
        - { id: A, qty: 100, price: 10.00 }
        - { id: B, qty: 100, price: 10.00 }
        - { id: A, qty: 100, price: 10.00, displayPrice: none }
        - { id: B, qty: 200, price: 10.00, displayPrice: none }
      clauses: [nyse.replenish]

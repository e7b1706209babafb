version: 1
title: Two reserve orders run low in one sweep
description: No source says whose child is cut first. We go by which ran low first, and hold no engine to that.
rulebooks: [nyse-american@2023-09, nyse-american@2023-10, nyse-national@2023-09, nyse-national@2023-10]
steps:
  - buy: { id: Older, qty: 400, price: 10.00, displayQty: 100 }
  - buy: { id: Newer, qty: 400, price: 10.00, displayQty: 100 }
  - note: Older's second child goes behind Newer's first.
    sell: { id: S1, qty: 100, price: 10.00 }
  - sell: { id: S2, qty: 200, price: 10.00 }
  - expect:
      bids:
        - { id: Newer, qty: 100, price: 10.00 }
        - { id: Older, qty: 100, price: 10.00 }
        - { id: Older, qty: 100, price: 10.00, displayPrice: none }
        - { id: Newer, qty: 200, price: 10.00, displayPrice: none }
      clauses: [nyse.replenish-order]

version: 1
title: An ALO Reserve order, from arrival to a new child
description: >
  The order takes only the sell that improves on its limit. Each child is then priced as an ALO at the time it is cut.
  That the reserve itself works at the limit, locking a displayed sell, is our reading.
source: SR-NYSEAMER-2023-56
rulebooks: [nyse-american@2023-10, nyse-national@2023-10]
steps:
  - away: { bid: 10.00, ask: 10.10 }
  - sell: { id: S1, qty: 100, price: 10.04 }
  - sell: { id: S2, qty: 100, price: 10.05 }
  - buy: { id: R, qty: 600, price: 10.05, displayQty: 200, alo: true }
  - expect:
      trades: [{ buy: R, sell: S1, qty: 100, price: 10.04 }]
      bids:
        - { id: R, qty: 300, price: 10.05, displayPrice: none }
        - { id: R, qty: 200, price: 10.04 }
      asks: [{ id: S2, qty: 100, price: 10.05 }]
      clauses: [nyse.alo-reserve, nyse.alo-takes, nyse.alo-steps-back, nyse.alo-reserve-locks]
  - note: With the displayed sell gone, the child moves up to the limit.
    cancel: S2
  - expect:
      bids:
        - { id: R, qty: 200, price: 10.05 }
        - { id: R, qty: 300, price: 10.05, displayPrice: none }
      clauses: [nyse.alo-repriced]
  - note: This leaves 50 shares displayed, which is less than a round lot.
    sell: { id: S3, qty: 150, price: 10.05 }
  - expect:
      trades: [{ buy: R, sell: S3, qty: 150, price: 10.05 }]
      bids:
        - { id: R, qty: 50, price: 10.05 }
        - { id: R, qty: 200, price: 10.05 }
        - { id: R, qty: 100, price: 10.05, displayPrice: none }
      clauses: [nyse.replenish]

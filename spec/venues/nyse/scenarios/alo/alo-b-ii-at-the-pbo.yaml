version: 1
title: An ALO that locks or crosses the PBO works there, (e)(2)(B)(ii)
description: It is displayed one tick lower. Where (B)(i) applies as well, we read the lower prices as winning.
source: SR-NYSEAMER-2023-56
rulebooks: [nyse-american@2023-09, nyse-american@2023-10, nyse-national@2023-09, nyse-national@2023-10]
steps:
  - away: { bid: 10.00, ask: 10.05 }
  - buy: { id: Locks, qty: 100, price: 10.05, alo: true }
  - buy: { id: Crosses, qty: 100, price: 10.07, displayQty: 0, alo: true }
  - expect:
      bids:
        - { id: Locks, qty: 100, price: 10.05, displayPrice: 10.04 }
        - { id: Crosses, qty: 100, price: 10.05, displayPrice: none }
      clauses: [nyse.alo-at-pbo]
  - sell: { id: S, qty: 300, price: 10.05 }
  - buy: { id: Both, qty: 100, price: 10.05, alo: true }
  - expect:
      trades: [{ buy: Locks, sell: S, qty: 100, price: 10.05 }, { buy: Crosses, sell: S, qty: 100, price: 10.05 }]
      bids: [{ id: Both, qty: 100, price: 10.04 }]
      clauses: [nyse.alo-lower-wins]

version: 1
title: Replenishment in a crossed market, (d)(1)(F)
description: The old child keeps its price. The new one works at the PBO until the market uncrosses.
source: SR-NYSEAMER-2023-56
rulebooks: [nyse-american@2023-09, nyse-american@2023-10, nyse-national@2023-09, nyse-national@2023-10]
steps:
  - away: { bid: 10.00, ask: 10.10 }
  - buy: { id: R, qty: 500, price: 10.05, displayQty: 100 }
  - away: { bid: 10.04, ask: 10.03 }
  - sell: { id: S, qty: 60, price: 10.05 }
  - expect:
      trades: [{ buy: R, sell: S, qty: 60, price: 10.05 }]
      bids:
        - { id: R, qty: 40, price: 10.05 }
        - { id: R, qty: 300, price: 10.03, displayPrice: none }
        - { id: R, qty: 100, price: 10.03, displayPrice: 10.02 }
      clauses: [nyse.crossed-replenish]
  - away: { bid: 10.00, ask: 10.10 }
  - expect:
      bids:
        - { id: R, qty: 40, price: 10.05 }
        - { id: R, qty: 100, price: 10.05 }
        - { id: R, qty: 300, price: 10.05, displayPrice: none }

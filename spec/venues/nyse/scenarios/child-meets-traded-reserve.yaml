version: 1
title: A child marked to cancel meets a reserve order that has moved and then traded
description: >
  When the crossed away market goes, B and C move up and take the displayed child of A, and D then sells to C. C is still
  displayed at 10.01, where the next child of A would lock it, so A is cancelled.
rulebooks: [nyse-american@2023-10, nyse-national@2023-10]
params: { roundLot: 40 }
steps:
  - sell: { id: A, qty: 100, price: 10.01, displayQty: 80, alo: true, cancelIfRepriced: true }
  - away: { bid: 10.01, ask: 10.00 }
  - buy: { id: B, qty: 50, price: 10.01 }
  - buy: { id: C, qty: 50, price: 10.01, displayQty: 40 }
  - sell: { id: D, qty: 1, price: 10.01 }
  - away: { bid: 10.02, ask: 10.00 }
  - away: { bid: none, ask: none }
  - expect:
      trades:
        - { buy: B, sell: A, qty: 50, price: 10.01 }
        - { buy: C, sell: A, qty: 30, price: 10.01 }
        - { buy: C, sell: D, qty: 1, price: 10.01 }
      cancelled: [A]
      asks: none
      clauses: [nyse.replenish-order, common.cancel-if-repriced]

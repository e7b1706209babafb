version: 1
title: A child marked to cancel meets an ALO that has just moved to its price
description: >
  When the away offer goes, A and C move up to their limits. A takes the displayed child of B. The next child of B would
  lock C, which is now displayed at 10.01, so B is cancelled and not stepped back.
rulebooks: [nyse-american@2023-10, nyse-national@2023-10]
steps:
  - away: { bid: none, ask: 10.00 }
  - buy: { id: A, qty: 100, price: 10.01 }
  - sell: { id: B, qty: 200, price: 10.01, displayQty: 100, alo: true, cancelIfRepriced: true }
  - buy: { id: C, qty: 101, price: 10.01, displayQty: 100, alo: true }
  - away: { bid: none, ask: none }
  - expect:
      trades: [{ buy: A, sell: B, qty: 100, price: 10.01 }]
      cancelled: [B]
      asks: none
      clauses: [common.cancel-if-repriced]

version: 1
title: With cancelIfCrossed, an order that crosses is cancelled and one that locks slides
description: It first trades what it can.
rulebook: pearl-equities
params: { cancelIfCrossed: true }
steps:
  - away: { bid: 10.00, ask: 10.05 }
  - sell: { id: S, qty: 100, price: 10.05 }
  - buy: { id: Crosses, qty: 200, price: 10.06 }
  - buy: { id: Locks, qty: 100, price: 10.05 }
  - expect:
      trades: [{ buy: Crosses, sell: S, qty: 100, price: 10.05 }]
      cancelled: [Crosses]
      bids: [{ id: Locks, qty: 100, price: 10.05, displayPrice: 10.04 }]
      clauses: [pearl-equities.cancel-if-crossed]

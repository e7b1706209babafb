version: 1
title: An ALO marked to cancel is displayed at its limit or not at all, (e)(2)
description: That it first trades what it can is our reading.
rulebooks: [nyse-american@2023-09, nyse-american@2023-10, nyse-national@2023-09, nyse-national@2023-10]
steps:
  - away: { bid: 10.00, ask: 10.10 }
  - sell: { id: S1, qty: 100, price: 10.04 }
  - sell: { id: S2, qty: 100, price: 10.05 }
  - buy: { id: LocksBook, qty: 300, price: 10.05, alo: true, cancelIfRepriced: true }
  - buy: { id: Clear, qty: 100, price: 9.99, alo: true, cancelIfRepriced: true }
  - sell: { id: LocksAway, qty: 100, price: 10.00, cancelIfRepriced: true }
  - expect:
      trades: [{ buy: LocksBook, sell: S1, qty: 100, price: 10.04 }]
      cancelled: [LocksBook, LocksAway]
      bids: [{ id: Clear, qty: 100, price: 9.99 }]
      clauses: [common.cancel-if-repriced]

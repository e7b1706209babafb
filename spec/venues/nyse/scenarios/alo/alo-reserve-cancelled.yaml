version: 1
title: An ALO Reserve order marked to cancel goes when any child would be re-priced
description: Its first child stands its ground, but the second could not be displayed at the limit, so all of it is cancelled.
source: SR-NYSEAMER-2023-56
rulebooks: [nyse-american@2023-10, nyse-national@2023-10]
steps:
  - buy: { id: R, qty: 300, price: 10.05, displayQty: 100, alo: true, cancelIfRepriced: true }
  - away: { bid: 10.00, ask: 10.05 }
  - expect: { cancelled: none }
  - sell: { id: S, qty: 1, price: 10.05 }
  - expect:
      trades: [{ buy: R, sell: S, qty: 1, price: 10.05 }]
      cancelled: [R]
      bids: none
      clauses: [common.cancel-if-repriced]

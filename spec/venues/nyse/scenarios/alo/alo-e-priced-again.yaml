version: 1
title: A resting ALO trades or is priced again, (e)(2)(E)
description: It reacts when the PBO rises and when the displayed sell that held it back goes.
source: SR-NYSEAMER-2023-56
rulebooks: [nyse-american@2023-09, nyse-american@2023-10, nyse-national@2023-09, nyse-national@2023-10]
steps:
  - away: { bid: 10.00, ask: 10.05 }
  - sell: { id: S1, qty: 100, price: 10.06 }
  - sell: { id: S2, qty: 100, price: 10.08 }
  - buy: { id: Alo, qty: 300, price: 10.08, alo: true }
  - away: { bid: 10.00, ask: 10.10 }
  - expect:
      trades: [{ buy: Alo, sell: S1, qty: 100, price: 10.06 }]
      bids: [{ id: Alo, qty: 200, price: 10.07 }]
      clauses: [nyse.alo-repriced]
  - replace: { id: S2, price: 10.09 }
  - expect: { bids: [{ id: Alo, qty: 200, price: 10.08 }], clauses: [nyse.alo-repriced] }
  - buy: { id: Hidden, qty: 100, price: 10.08, displayQty: 0, alo: true }
  - note: When the PBO falls, the displayed ALO stands its ground and the non-displayed one follows.
    away: { bid: 10.00, ask: 10.06 }
  - expect:
      bids: [{ id: Alo, qty: 200, price: 10.08 }, { id: Hidden, qty: 100, price: 10.06, displayPrice: none }]
      clauses: [nyse.alo-repriced]

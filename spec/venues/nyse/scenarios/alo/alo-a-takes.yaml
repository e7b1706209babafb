version: 1
title: An ALO takes only with price improvement, (e)(2)(A)
description: The ALO sell takes the bids above its limit, displayed or not, and stops at the PBB.
source: SR-NYSEAMER-2023-56
rulebooks: [nyse-american@2023-09, nyse-american@2023-10, nyse-national@2023-09, nyse-national@2023-10]
steps:
  - away: { bid: 10.01, ask: 10.10 }
  - buy: { id: Shown, qty: 100, price: 10.03 }
  - buy: { id: Hidden, qty: 100, price: 10.01, displayQty: 0 }
  - buy: { id: Through, qty: 100, price: 10.00 }
  - sell: { id: Alo, qty: 300, price: 9.99, alo: true }
  - expect:
      trades: [{ buy: Shown, sell: Alo, qty: 100, price: 10.03 }, { buy: Hidden, sell: Alo, qty: 100, price: 10.01 }]
      asks: [{ id: Alo, qty: 100, price: 10.01, displayPrice: 10.02 }]
      clauses: [nyse.alo-takes]

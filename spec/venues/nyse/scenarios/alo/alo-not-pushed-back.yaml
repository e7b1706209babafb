version: 1
title: An ALO that arrives later does not push a resting one back
description: The hidden ALO buy stays locked with the displayed ALO sell until the PBO rises. This is our reading.
rulebooks: [nyse-american@2023-09, nyse-american@2023-10, nyse-national@2023-09, nyse-national@2023-10]
steps:
  - away: { bid: 10.00, ask: 10.10 }
  - buy: { id: Buy, qty: 100, price: 10.05, displayQty: 0, alo: true }
  - sell: { id: Sell, qty: 100, price: 10.05, alo: true }
  - away: { bid: 10.00, ask: 10.09 }
  - expect:
      trades: none
      bids: [{ id: Buy, qty: 100, price: 10.05, displayPrice: none }]
      asks: [{ id: Sell, qty: 100, price: 10.05 }]
      clauses: [nyse.alo-not-pushed-back]
  - away: { bid: 10.00, ask: 10.10 }
  - expect: { trades: none, bids: [{ id: Buy, qty: 100, price: 10.04, displayPrice: none }] }

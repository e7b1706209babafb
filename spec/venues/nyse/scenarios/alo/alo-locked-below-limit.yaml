version: 1
title: An ALO that has stepped back is locked again
description: A second displayed sell arrives at the price to which the hidden ALO stepped. We leave it there, and hold no engine to that.
rulebooks: [nyse-american@2023-09, nyse-american@2023-10, nyse-national@2023-09, nyse-national@2023-10]
steps:
  - sell: { id: S1, qty: 100, price: 10.05 }
  - buy: { id: Buy, qty: 100, price: 10.05, displayQty: 0, alo: true }
  - sell: { id: S2, qty: 100, price: 10.04, alo: true }
  - expect:
      trades: none
      bids: [{ id: Buy, qty: 100, price: 10.04, displayPrice: none }]
      clauses: [nyse.alo-locked-behind]

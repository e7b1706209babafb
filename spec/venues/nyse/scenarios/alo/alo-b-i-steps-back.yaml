version: 1
title: An ALO steps behind a displayed order that it would lock, (e)(2)(B)(i)
description: A non-displayed ALO steps back too. At one dollar the step is $0.0001.
source: SR-NYSEAMER-2023-56
rulebooks: [nyse-american@2023-09, nyse-american@2023-10, nyse-national@2023-09, nyse-national@2023-10]
steps:
  - sell: { id: S, qty: 1, price: 1.00 }
  - buy: { id: Hidden, qty: 100, price: 1.00, displayQty: 0, alo: true }
  - buy: { id: Shown, qty: 100, price: 1.00, alo: true }
  - expect:
      trades: none
      bids: [{ id: Shown, qty: 100, price: 0.9999 }, { id: Hidden, qty: 100, price: 0.9999, displayPrice: none }]
      clauses: [nyse.alo-steps-back]

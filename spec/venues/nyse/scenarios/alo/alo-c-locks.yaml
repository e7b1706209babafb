version: 1
title: An ALO locks non-displayed interest, (e)(2)(C)
description: Neither order trades, and the book is lawfully locked. An ordinary buy still takes the hidden sell.
source: SR-NYSEAMER-2023-56
rulebooks: [nyse-american@2023-09, nyse-american@2023-10, nyse-national@2023-09, nyse-national@2023-10]
steps:
  - sell: { id: Hidden, qty: 100, price: 10.05, displayQty: 0 }
  - buy: { id: Alo, qty: 100, price: 10.05, alo: true }
  - expect:
      trades: none
      bids: [{ id: Alo, qty: 100, price: 10.05 }]
      asks: [{ id: Hidden, qty: 100, price: 10.05, displayPrice: none }]
      clauses: [nyse.alo-locks]
  - buy: { id: Plain, qty: 100, price: 10.05 }
  - expect: { trades: [{ buy: Plain, sell: Hidden, qty: 100, price: 10.05 }] }

version: 1
title: A displayed order goes before an older one that is not
description: At one price, display counts for more than time.
rulebooks:
  - price-time
  - iex@2022-10
  - iex@2023-01
  - nyse-american@2023-09
  - nyse-american@2023-10
  - nyse-national@2023-09
  - nyse-national@2023-10
steps:
  - buy: { id: Hidden, qty: 100, price: 2.00, displayQty: 0 }
  - buy: { id: Shown, qty: 100, price: 2.00 }
  - sell: { id: Taker, qty: 100, price: 2.00 }
  - expect:
      trades: [{ buy: Shown, sell: Taker, qty: 100, price: 2.00 }]
      clauses: [common.priority-display]

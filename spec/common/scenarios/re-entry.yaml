version: 1
title: Orders that are re-priced together enter again in their old time order
description: >
  The away offer goes, and two slid buys return to their limits. The older one enters first and takes the sell,
  though its limit is lower. This is our reading.
rulebooks:
  - iex@2022-10
  - iex@2023-01
  - nyse-american@2023-09
  - nyse-american@2023-10
  - nyse-national@2023-09
  - nyse-national@2023-10
steps:
  - away: { bid: 1.90, ask: 2.00 }
  - sell: { id: S, qty: 100, price: 2.02 }
  - buy: { id: Older, qty: 100, price: 2.03 }
  - buy: { id: Newer, qty: 100, price: 2.05 }
  - away: { bid: 1.90, ask: none }
  - expect:
      trades: [{ buy: Older, sell: S, qty: 100, price: 2.02 }]
      bids: [{ id: Newer, qty: 100, price: 2.05 }]
      clauses: [common.reenter]

version: 1
title: What is left of a market order is cancelled
description: Only EDGX, after its 2023 filing, lets a Day market order rest.
rulebooks:
  - price-time
  - iex@2022-10
  - iex@2023-01
  - bzx-options@2022-09
  - bzx-options@2022-10
  - edgx-options@2022-10
  - nyse-american@2023-09
  - nyse-american@2023-10
  - nyse-national@2023-09
  - nyse-national@2023-10
steps:
  - buy: { id: A, qty: 100, price: 2.00 }
  - buy: { id: B, qty: 100, price: 1.95 }
  - sell: { id: Offer, qty: 100, price: 2.10 }
  - sell: { id: Market, qty: 250 }
  - expect:
      trades: [{ buy: A, sell: Market, qty: 100, price: 2.00 }, { buy: B, sell: Market, qty: 100, price: 1.95 }]
      cancelled: [Market]
      asks: [{ id: Offer, qty: 100, price: 2.10 }]
      clauses: [common.market]

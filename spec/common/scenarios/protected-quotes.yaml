version: 1
title: No trade-through, and standing one's ground
description: >
  Nothing is routed, so an order takes no further than the away quote. An order that was displayed first is not
  moved by an away market that locks or crosses it.
rulebooks:
  - iex@2022-10
  - iex@2023-01
  - bzx-options@2022-09
  - bzx-options@2022-10
  - edgx-options@2022-10
  - edgx-options@2023-07
  - nyse-american@2023-09
  - nyse-american@2023-10
  - nyse-national@2023-09
  - nyse-national@2023-10
steps:
  - away: { bid: 1.95, ask: 2.01 }
  - sell: { id: At, qty: 100, price: 2.01 }
  - sell: { id: Through, qty: 200, price: 2.02 }
  - buy: { id: Taker, qty: 300, price: 2.05, tif: ioc }
  - expect:
      trades: [{ buy: Taker, sell: At, qty: 100, price: 2.01 }]
      cancelled: [Taker]
      clauses: [common.no-trade-through]
  - away: { bid: 2.03, ask: 2.06 }
  - expect: { asks: [{ id: Through, qty: 200, price: 2.02 }] }
  - buy: { id: Later, qty: 100, price: 2.02 }
  - expect:
      trades: [{ buy: Later, sell: Through, qty: 100, price: 2.02 }]
      clauses: [common.stand-ground]

version: 1
title: Anti-internalization by size
description: The smaller order goes, and under decrement its size is taken off the larger.
rulebooks: [iex@2022-10, iex@2023-01]
steps:
  - sell: { id: A, qty: 100, price: 10.10, account: x }
  - sell: { id: B, qty: 100, price: 10.10, account: y }
  - sell: { id: C, qty: 500, price: 10.10, account: x }
  - sell: { id: D, qty: 100, price: 10.10 }
  - buy: { id: S, qty: 300, price: 10.10, account: x, selfTrade: cancelSmallest }
  - expect:
      trades: [{ buy: S, sell: B, qty: 100, price: 10.10 }]
      cancelled: [A, S]
      clauses: [iex.anti-internalization, iex.anti-internalization-order]
  - buy: { id: Less, qty: 200, price: 10.10, account: x, selfTrade: decrement }
  - expect:
      cancelled: [Less]
      asks: [{ id: C, qty: 300, price: 10.10 }, { id: D, qty: 100, price: 10.10 }]
      clauses: [iex.anti-internalization-decrement]
  - buy: { id: More, qty: 450, price: 10.10, account: x, selfTrade: decrement }
  - expect:
      trades: [{ buy: More, sell: D, qty: 100, price: 10.10 }]
      cancelled: [C]
      bids: [{ id: More, qty: 50, price: 10.10 }]
  - sell: { id: Equal, qty: 50, price: 10.10, account: x, selfTrade: cancelSmallest }
  - expect: { cancelled: [More, Equal] }

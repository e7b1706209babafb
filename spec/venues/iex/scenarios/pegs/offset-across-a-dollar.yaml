version: 1
title: An offset counts valid prices
description: Ticks are a cent from $1.00, and a hundredth of a cent below it.
rulebooks: [iex@2022-10, iex@2023-01]
steps:
  - away: { bid: 1.01, ask: 1.10 }
  - buy: { id: A, qty: 100, peg: offset, pegOffset: -3 }
  - expect:
      bids: [{ id: A, qty: 100, price: 0.9998, displayPrice: none }]
  - away: { bid: 0.0003, ask: 1.10 }
  - expect: { cancelled: [A], clauses: [common.no-valid-price] }

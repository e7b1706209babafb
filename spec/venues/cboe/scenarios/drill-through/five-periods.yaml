version: 1
title: BZX drops its limit of five periods
description: Before the filing, an order still drilling after its fifth period was cancelled. Now it goes on.
source: SR-CboeBZX-2022-049
rulebooks: [bzx-options@2022-09, bzx-options@2022-10]
steps:
  - sell: { id: S, qty: 1, price: 2.00 }
  - buy: { id: B, qty: 2, price: 2.75 }
  - at: 4999999999ns
  - expect: { cancelled: none, bids: [{ id: B, qty: 1, price: 2.50 }] }
  - at: 5s
  - expect: { only: bzx-options@2022-09, cancelled: [B], bids: none, clauses: [cboe.last-period] }
  - expect: { only: bzx-options@2022-10, cancelled: none, bids: [{ id: B, qty: 1, price: 2.60 }] }

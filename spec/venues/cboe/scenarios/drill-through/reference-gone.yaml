version: 1
title: A market stop whose shared reference has traded away
description: >
  There is no offer left when the second stop enters. We let its shared reference stand for one, so it is not refused
  for want of an offer. No source settles this.
rulebooks: [bzx-options@2022-09, bzx-options@2022-10, edgx-options@2022-10, edgx-options@2023-07]
steps:
  - sell: { id: S, qty: 1, price: 1.00 }
  - buy: { id: A, qty: 1, stopPrice: 0.95 }
  - buy: { id: B, qty: 1, stopPrice: 0.95 }
  - sale: 0.95
  - expect: { trades: [{ buy: A, sell: S, qty: 1, price: 1.00 }], clauses: [cboe.reference-gone] }
  - expect: { only: [bzx-options@2022-09, bzx-options@2022-10, edgx-options@2022-10], cancelled: [B] }
  - expect: { only: edgx-options@2023-07, bids: [{ id: B, qty: 1, price: 1.10 }] }

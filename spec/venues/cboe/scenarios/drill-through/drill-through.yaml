version: 1
title: A limit buy drills one buffer a period
description: It takes up to the NBO plus the buffer, waits there for exactly one period, and goes on until it reaches its limit.
source: SR-CboeBZX-2022-049
rulebooks: [bzx-options@2022-09, bzx-options@2022-10, edgx-options@2022-10, edgx-options@2023-07]
steps:
  - sell: { id: S1, qty: 1, price: 1.00 }
  - sell: { id: S2, qty: 1, price: 1.10 }
  - sell: { id: S3, qty: 1, price: 1.11 }
  - buy: { t: 250ms, id: B, qty: 5, price: 1.25 }
  - at: 1249999999ns
  - expect:
      trades: [{ buy: B, sell: S1, qty: 1, price: 1.00 }, { buy: B, sell: S2, qty: 1, price: 1.10 }]
      bids: [{ id: B, qty: 3, price: 1.10 }]
      clauses: [cboe.drill-price, cboe.drill-post]
  - at: 1250ms
  - expect:
      trades: [{ buy: B, sell: S3, qty: 1, price: 1.11 }]
      bids: [{ id: B, qty: 2, price: 1.20 }]
      clauses: [cboe.drill-step]
  - at: 2250ms
  - expect: { bids: [{ id: B, qty: 2, price: 1.25 }] }
  - expect: { only: [bzx-options@2022-09, bzx-options@2022-10, edgx-options@2022-10], clauses: [cboe.leave-at-limit] }
  - expect: { only: edgx-options@2023-07, clauses: [cboe.leave-past-limit] }

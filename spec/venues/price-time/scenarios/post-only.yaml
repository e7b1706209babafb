version: 1
title: A post-only order never takes
description: It is refused if it would trade, even with hidden interest, and it stays post-only through a replace.
rulebook: price-time
steps:
  - sell: { id: Hidden, qty: 10, price: 10.00, displayQty: 0 }
  - buy: { id: Locks, qty: 10, price: 10.00, postOnly: true }
  - buy: { id: Rests, qty: 10, price: 9.99, postOnly: true }
  - replace: { id: Rests, price: 10.01 }
  - expect:
      trades: none
      rejected: [Locks, Rests]
      bids: [{ id: Rests, qty: 10, price: 9.99 }]
      clauses: [price-time.post-only, common.refused-replace]
  - note: A post-only stop is judged when it is elected.
    buy: { id: Stop, qty: 5, price: 10.00, stopPrice: 10.00, postOnly: true }
  - buy: { id: Trigger, qty: 1, price: 10.00 }
  - expect:
      trades: [{ buy: Trigger, sell: Hidden, qty: 1, price: 10.00 }]
      cancelled: [Stop]
      clauses: [price-time.post-only]

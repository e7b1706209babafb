version: 1
title: A post-only order may lock a non-displayed one
description: It may not cross it, nor lock a displayed order.
rulebook: price-time
params: { postOnlyMeetsHidden: lock }
steps:
  - sell: { id: Hidden, qty: 5, price: 10.00, displayQty: 0 }
  - buy: { id: Crosses, qty: 5, price: 10.01, postOnly: true }
  - buy: { id: Locks, qty: 5, price: 10.00, postOnly: true }
  - sell: { id: Shown, qty: 5, price: 10.00, postOnly: true }
  - expect:
      trades: none
      rejected: [Crosses, Shown]
      bids: [{ id: Locks, qty: 5, price: 10.00 }]
      clauses: [price-time.post-only-hidden]

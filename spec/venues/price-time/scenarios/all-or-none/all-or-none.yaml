version: 1
title: All-or-none orders
description: One that cannot fill rests across the other side, keeps its place, and trades only with an arriving order.
rulebook: price-time
steps:
  - buy: { id: Market, qty: 5, aon: true }
  - buy: { id: Hidden, qty: 5, price: 10.00, displayQty: 0, aon: true }
  - expect: { rejected: [Market, Hidden], clauses: [price-time.aon-terms] }
  - sell: { id: A, qty: 4, price: 10.00 }
  - buy: { id: Ioc, qty: 5, price: 10.01, tif: ioc, aon: true }
  - buy: { id: Whole, qty: 10, price: 10.01, aon: true }
  - expect: { trades: none, cancelled: [Ioc], clauses: [price-time.aon, price-time.aon-rests] }
  - note: A and B add up to enough, but both are resting.
    sell: { id: B, qty: 6, price: 10.01 }
  - sell: { id: Passive, qty: 1, price: 10.01, postOnly: true }
  - expect:
      trades: none
      rejected: none
      clauses: [price-time.aon-passed-over, price-time.aon-retry, price-time.aon-post-only]
  - sell: { id: C, qty: 10, price: 9.99 }
  - buy: { id: Sweep, qty: 10, price: 10.01, aon: true }
  - expect:
      trades:
        - { buy: Whole, sell: C, qty: 10, price: 10.01 }
        - { buy: Sweep, sell: A, qty: 4, price: 10.00 }
        - { buy: Sweep, sell: B, qty: 6, price: 10.01 }

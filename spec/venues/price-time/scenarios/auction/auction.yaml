version: 1
title: A call auction
description: At 10.00 three would trade, at 10.01 six, and at 10.02 two. The market order fills first.
rulebook: price-time
steps:
  - buy: { id: Resting, qty: 5, price: 10.01 }
  - session: queuing
  - buy: { id: Later, qty: 1, price: 10.01 }
  - buy: { id: Market, qty: 2 }
  - sell: { id: A, qty: 3, price: 10.01 }
  - sell: { id: B, qty: 3, price: 10.00 }
  - sell: { id: C, qty: 3, price: 10.02 }
  - sell: { id: Ioc, qty: 3, price: 10.00, tif: ioc }
  - expect:
      trades: none
      rejected: [Ioc]
      held: [Market]
      clauses: [price-time.auction-queue, price-time.auction-terms]
  - session: rth
  - expect:
      trades:
        - { buy: Market, sell: B, qty: 2, price: 10.01 }
        - { buy: Resting, sell: B, qty: 1, price: 10.01 }
        - { buy: Resting, sell: A, qty: 3, price: 10.01 }
      bids: [{ id: Resting, qty: 1, price: 10.01 }, { id: Later, qty: 1, price: 10.01 }]
      clauses: [price-time.auction, price-time.auction-fill]
  - session: queuing
  - buy: { id: Large, qty: 9 }
  - session: rth
  - expect:
      trades: [{ buy: Large, sell: C, qty: 3, price: 10.02 }]
      cancelled: [Large]
      clauses: [price-time.auction-market]

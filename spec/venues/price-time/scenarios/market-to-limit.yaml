version: 1
title: What is left of a market order becomes a limit order
description: Its limit is its last fill's price. One that has had no fill is cancelled.
rulebook: price-time
params: { marketRemainder: limit }
steps:
  - sell: { id: A, qty: 2, price: 10.00 }
  - sell: { id: B, qty: 2, price: 10.02 }
  - buy: { id: Market, qty: 9 }
  - buy: { id: Unfilled, qty: 1 }
  - expect:
      bids: [{ id: Market, qty: 5, price: 10.02 }]
      cancelled: [Unfilled]
      clauses: [price-time.market-to-limit]
  - note: It stays a limit order through a replace.
    replace: { id: Market, qty: 8 }
  - expect: { bids: [{ id: Market, qty: 8, price: 10.02 }] }

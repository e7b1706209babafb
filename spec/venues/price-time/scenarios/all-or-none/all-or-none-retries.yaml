version: 1
title: A resting all-or-none order tries again
description: Two could fill once B has rested, and the earlier does.
rulebook: price-time
params: { aonRetries: true }
steps:
  - buy: { id: First, qty: 10, price: 10.01, aon: true }
  - buy: { id: Second, qty: 10, price: 10.02, aon: true }
  - sell: { id: A, qty: 4, price: 10.00 }
  - expect: { trades: none }
  - sell: { id: B, qty: 7, price: 10.01 }
  - expect:
      trades: [{ buy: First, sell: A, qty: 4, price: 10.00 }, { buy: First, sell: B, qty: 6, price: 10.01 }]
      clauses: [price-time.aon-retry, price-time.aon-retry-order]

version: 1
title: A new slice keeps its place
description: The order behind a reserve order waits until all of it has traded.
rulebook: price-time
params: { sliceKeepsPriority: true }
steps:
  - sell: { id: Reserve, qty: 5, price: 10.00, displayQty: 2 }
  - sell: { id: Later, qty: 2, price: 10.00 }
  - buy: { id: X, qty: 6, price: 10.00 }
  - expect:
      trades: [{ buy: X, sell: Reserve, qty: 5, price: 10.00 }, { buy: X, sell: Later, qty: 1, price: 10.00 }]
      clauses: [price-time.replenish]

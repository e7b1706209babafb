version: 1
title: Stops enter furthest first
description: The higher buy stop goes first, though it came later.
rulebook: price-time
params: { stopOrder: furthest }
steps:
  - sell: { id: A, qty: 2, price: 10.02 }
  - buy: { id: Low, qty: 1, stopPrice: 10.01 }
  - buy: { id: High, qty: 1, stopPrice: 10.02 }
  - buy: { id: X, qty: 1, price: 10.02 }
  - expect:
      trades: [{ buy: X, sell: A, qty: 1, price: 10.02 }, { buy: High, sell: A, qty: 1, price: 10.02 }]
      cancelled: [Low]

version: 1
title: Stops enter by stop price
description: The lower buy stop goes first, though it came later. Buy stops go before sell stops.
rulebook: price-time
params: { stopOrder: stop-price }
steps:
  - sell: { id: A, qty: 2, price: 10.02 }
  - sell: { id: Sell, qty: 1, price: 10.01, stopPrice: 10.05 }
  - buy: { id: High, qty: 1, stopPrice: 10.02 }
  - buy: { id: Low, qty: 1, stopPrice: 10.01 }
  - buy: { id: X, qty: 1, price: 10.02 }
  - expect:
      trades: [{ buy: X, sell: A, qty: 1, price: 10.02 }, { buy: Low, sell: A, qty: 1, price: 10.02 }]
      cancelled: [High]
      asks: [{ id: Sell, qty: 1, price: 10.01 }]
      clauses: [price-time.stop-elected-order, price-time.stop-elected-together]

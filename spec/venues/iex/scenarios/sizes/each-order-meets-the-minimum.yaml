version: 1
title: The other two methods
description: They trade only with orders that each meet the minimum, and stop at the first that does not.
rulebooks: [iex@2022-10, iex@2023-01]
steps:
  - sell: { id: A, qty: 300, price: 10.10 }
  - sell: { id: B, qty: 299, price: 10.11 }
  - sell: { id: C, qty: 300, price: 10.11 }
  - buy: { id: X, qty: 800, price: 10.11, displayQty: 0, minQty: 300, minQtyMethod: cancelRemaining }
  - expect:
      trades: [{ buy: X, sell: A, qty: 300, price: 10.10 }]
      bids: [{ id: X, qty: 500, price: 10.11, displayPrice: none }]
      clauses: [iex.min-qty-each, iex.min-qty-each-stops]
  - sell: { id: D, qty: 300, price: 10.11 }
  - expect:
      trades: [{ buy: X, sell: D, qty: 300, price: 10.11 }]
      cancelled: [X]
      clauses: [iex.min-qty-cancel-remaining]
  - buy: { id: Y, qty: 500, price: 10.00, displayQty: 0, minQty: 300, minQtyMethod: cancelRemaining }
  - replace: { id: Y, qty: 300 }
  - expect: { cancelled: none }
  - replace: { id: Y, qty: 299 }
  - expect: { cancelled: [Y], clauses: [iex.min-qty-reduced] }

version: 1
title: A composite minimum
description: It adds orders up on arrival. At rest, each aggressor must meet it alone.
rulebooks: [iex@2022-10, iex@2023-01]
steps:
  - sell: { id: A, qty: 200, price: 10.10 }
  - sell: { id: B, qty: 200, price: 10.11 }
  - buy: { id: TooMuch, qty: 500, minQty: 401 }
  - expect: { trades: none, cancelled: [TooMuch], clauses: [iex.min-qty-composite] }
  - buy: { id: M, qty: 900, price: 10.11, displayQty: 0, minQty: 400 }
  - sell: { id: Small, qty: 399, price: 10.10 }
  - expect:
      trades: [{ buy: M, sell: A, qty: 200, price: 10.10 }, { buy: M, sell: B, qty: 200, price: 10.11 }]
      bids: [{ id: M, qty: 500, price: 10.11, displayPrice: none }]
      asks: [{ id: Small, qty: 399, price: 10.10 }]
      clauses: [iex.min-qty-resting, iex.min-qty-passed-over]
  - sell: { id: C, qty: 400, price: 10.11 }
  - sell: { id: D, qty: 99, price: 10.11, tif: ioc }
  - sell: { id: E, qty: 100, price: 10.11 }
  - expect:
      trades: [{ buy: M, sell: C, qty: 400, price: 10.11 }, { buy: M, sell: E, qty: 100, price: 10.11 }]
      clauses: [iex.min-qty-shrinks]

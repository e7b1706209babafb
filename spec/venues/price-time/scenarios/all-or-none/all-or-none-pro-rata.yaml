version: 1
title: An all-or-none order takes no pro-rata share
description: It trades once the other orders at its price are gone.
rulebook: price-time
params: { allocation: pro-rata }
steps:
  - sell: { id: Whole, qty: 4, price: 10.00, aon: true }
  - sell: { id: A, qty: 2, price: 10.00 }
  - buy: { id: X, qty: 6, price: 10.00 }
  - expect:
      trades: [{ buy: X, sell: A, qty: 2, price: 10.00 }, { buy: X, sell: Whole, qty: 4, price: 10.00 }]
      clauses: [price-time.aon-pro-rata]

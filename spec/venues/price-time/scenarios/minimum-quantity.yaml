version: 1
title: A minimum quantity
description: It may be met over several prices, and by non-displayed size. One short of it, nothing trades.
rulebook: price-time
steps:
  - sell: { id: A, qty: 3, price: 10.00 }
  - sell: { id: B, qty: 3, price: 10.01, displayQty: 0 }
  - sell: { id: C, qty: 3, price: 10.02 }
  - buy: { id: Day, qty: 10, price: 10.01, minQty: 1 }
  - buy: { id: Above, qty: 10, price: 10.01, tif: ioc, minQty: 11 }
  - buy: { id: Short, qty: 10, price: 10.01, tif: ioc, minQty: 7 }
  - buy: { id: Fok, qty: 7, price: 10.01, tif: fok }
  - expect:
      trades: none
      rejected: [Day, Above]
      cancelled: [Short, Fok]
      clauses: [price-time.min-qty, price-time.min-qty-terms, common.fok-count]
  - buy: { id: Met, qty: 10, price: 10.01, tif: ioc, minQty: 6 }
  - expect:
      trades: [{ buy: Met, sell: A, qty: 3, price: 10.00 }, { buy: Met, sell: B, qty: 3, price: 10.01 }]
      cancelled: [Met]

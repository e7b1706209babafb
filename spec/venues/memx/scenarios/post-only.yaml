version: 1
title: A post-only order never takes
description: No source that we have says what becomes of one that would, so that is our reading.
rulebook: memx
params: { priceSliding: multiple-display }
steps:
  - away: { bid: 10.00, ask: 10.05 }
  - sell: { id: S, qty: 100, price: 10.06 }
  - buy: { id: Ioc, qty: 100, price: 10.00, postOnly: true, tif: ioc }
  - buy: { id: Mixed, qty: 500, price: 10.00, displayQty: 150 }
  - buy: { id: R, qty: 500, price: 10.06, displayQty: 100, postOnly: true }
  - expect: { rejected: [Ioc, Mixed], clauses: [memx.post-only-terms, memx.reserve-terms, memx.post-only-reserve] }
  - away: { bid: 10.00, ask: 10.10 }
  - buy: { id: Takes, qty: 100, price: 10.06, postOnly: true }
  - expect: { trades: none, cancelled: [R], rejected: [Takes], clauses: [memx.post-only] }

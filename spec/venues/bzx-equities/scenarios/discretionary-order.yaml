version: 1
title: A Discretionary Order
description: It uses the least discretion that it needs, after the orders that need none, and never passes the away offer.
rulebook: bzx-equities
steps:
  - away: { bid: 10.00, ask: 10.10 }
  - sell: { id: Early, qty: 100, price: 10.05 }
  - buy: { id: D, qty: 500, price: 10.02, discretion: 3 }
  - expect:
      trades: [{ buy: D, sell: Early, qty: 100, price: 10.05 }]
      bids: [{ id: D, qty: 400, price: 10.02 }]
      clauses: [bzx-equities.discretionary, common.discretion-on-arrival]
  - buy: { id: L, qty: 100, price: 10.04, displayQty: 0 }
  - sell: { id: A, qty: 200, price: 10.04 }
  - sell: { id: B, qty: 100, price: 10.06, tif: ioc }
  - expect:
      trades: [{ buy: L, sell: A, qty: 100, price: 10.04 }, { buy: D, sell: A, qty: 100, price: 10.04 }]
      clauses: [common.discretion, common.discretion-last, common.discretion-price]
  - away: { bid: 10.00, ask: 10.03 }
  - sell: { id: C, qty: 100, price: 10.04, tif: ioc }
  - sell: { id: E, qty: 100, price: 10.01 }
  - expect:
      trades: [{ buy: D, sell: E, qty: 100, price: 10.02 }]
  - buy: { id: Ioc, qty: 100, price: 10.00, discretion: 1, tif: ioc }
  - buy: { id: Market, qty: 100, discretion: 1 }
  - expect: { rejected: [Ioc, Market], clauses: [bzx-equities.discretionary-ioc, bzx-equities.discretionary-terms] }

version: 1
title: Discretion is never used above the away offer
description: The buy's discretion reaches 10.05, but a trade at 10.03 would pass the away offer of 10.02.
rulebook: bzx-equities
steps:
  - away: { bid: 9.99, ask: 10.02 }
  - buy: { id: B, qty: 100, price: 10.00, discretion: 5 }
  - sell: { id: Above, qty: 100, price: 10.03, tif: ioc }
  - expect:
      trades: []
      cancelled: [Above]
  - sell: { id: At, qty: 100, price: 10.02, tif: ioc }
  - expect:
      trades: [{ buy: B, sell: At, qty: 100, price: 10.02 }]
      clauses: [common.discretion-price]

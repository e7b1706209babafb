version: 1
title: A re-price stops at the order's limit, and can trade
description: The NBB has risen past the limit, so the order returns to its limit. That it then takes a hidden sell is our reading.
rulebook: iex@2023-01
steps:
  - buy: { id: A, qty: 200, price: 10.10, dLimit: reprice }
  - cqi: { side: bid, price: 10.10 }
  - away: { bid: 10.15, ask: 10.20 }
  - at: 10ms
  - expect: { bids: [{ id: A, qty: 200, price: 10.10 }], clauses: [iex.reprice] }
  - buy: { id: B, qty: 200, price: 10.17, dLimit: reprice }
  - cqi: { side: bid, price: 10.15 }
  - sell: { id: Hidden, qty: 50, price: 10.15, displayQty: 0 }
  - at: 20ms
  - expect:
      trades: [{ buy: B, sell: Hidden, qty: 50, price: 10.15 }]
      bids: [{ id: B, qty: 150, price: 10.15 }, { id: A, qty: 200, price: 10.10 }]

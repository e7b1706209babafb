version: 1
title: A re-priced order takes
description: It goes back to the NBB, where a non-displayed sell has come to rest.
rulebook: iex@2023-01
steps:
  - away: { bid: 10.10, ask: 10.20 }
  - buy: { id: A, qty: 100, price: 10.10, dLimit: reprice }
  - cqi: { side: bid, price: 10.10 }
  - sell: { id: S, qty: 100, price: 10.10, displayQty: 0 }
  - at: 10ms
  - expect:
      trades: [{ buy: A, sell: S, qty: 100, price: 10.10 }]
      clauses: [iex.reprice-takes]

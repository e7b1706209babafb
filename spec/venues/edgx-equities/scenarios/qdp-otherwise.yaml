version: 1
title: The other readings of QDP
description: An odd-lot trade starts it whatever is left, and it includes its last instant.
rulebook: edgx-equities
params: { qdpTrigger: size-traded, qdpIncludesEdge: true }
steps:
  - away: { bid: 10.10, ask: 10.14 }
  - buy: { id: Q, qty: 500, peg: midpointDiscretionary, qdp: true }
  - buy: { id: L, qty: 200, price: 10.10 }
  - sell: { id: A, qty: 50, price: 10.10 }
  - sell: { t: 2ms, id: B, qty: 100, price: 10.12, tif: ioc }
  - sell: { t: 2000001ns, id: C, qty: 100, price: 10.12, tif: ioc }
  - expect:
      trades: [{ buy: L, sell: A, qty: 50, price: 10.10 }, { buy: Q, sell: C, qty: 100, price: 10.12 }]

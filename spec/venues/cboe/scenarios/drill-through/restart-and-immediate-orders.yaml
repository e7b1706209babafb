version: 1
title: A rising offer restarts a process, and an IOC does not join one
description: Both are our reading.
rulebooks: [edgx-options@2023-07]
steps:
  - away: { bid: 0.90, ask: 1.00 }
  - buy: { id: A, qty: 1, price: 1.40 }
  - away: { bid: 0.90, ask: 1.05 }
  - expect: { bids: [{ id: A, qty: 1, price: 1.04 }], clauses: [cboe.restart-rising] }
  - away: { bid: 0.90, ask: none }
  - sell: { id: S, qty: 1, price: 1.20 }
  - buy: { id: Ioc, qty: 1, price: 1.20, tif: ioc }
  - expect: { trades: [{ buy: Ioc, sell: S, qty: 1, price: 1.20 }], clauses: [cboe.join-immediate] }

version: 1
title: An order joins a process more than a buffer past the NBB
description: The bid on the exchange's own book did not restart the process, on a reading to which we hold no engine.
rulebook: edgx-options@2023-07
params: { drillBuffer: 0.10, tickClass: all-penny }
steps:
  - away: { bid: 10.01, ask: null }
  - sell: { id: A, qty: 1 }
  - at: 1s
  - away: { bid: null, ask: null }
  - buy: { id: B, qty: 1, price: 10.00 }
  - expect: { clauses: [cboe.restart-own-quote] }
  - sell: { id: C, qty: 2 }
  - expect: { asks: [{ id: C, qty: 1, price: 9.81 }, { id: A, qty: 1, price: 10.01 }] }

version: 1
title: Two processes step at the instant of a new order
description: >
  A and B are both held back by the away quote while they drill. At the fourth step both are lifted. B, the earlier in
  time, goes back to its price, and A then takes it. Only after that does C arrive.
rulebook: edgx-options@2023-07
params: { tickClass: standard }
steps:
  - away: { bid: 3.30, ask: 2.90 }
  - buy: { id: A, qty: 1, price: 3.40 }
  - sell: { id: B, qty: 1, price: 2.90 }
  - away: { bid: 3.30, ask: 3.40 }
  - at: 3s
  - expect: { trades: none, bids: [{ id: A, qty: 1, price: 3.30 }], asks: [{ id: B, qty: 1, price: 3.40 }] }
  - at: 4s
  - sell: { id: C, qty: 1, price: 3.30 }
  - expect:
      trades: [{ buy: A, sell: B, qty: 1, price: 3.40 }]
      asks: [{ id: C, qty: 1, price: 3.40 }]

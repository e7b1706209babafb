version: 1
title: A process keeps its buffer when it steps into another tier
description: Above 5.00 the buffer is 0.20, but this process began with 0.10. On BZX that is our reading.
rulebooks: [bzx-options@2022-09, bzx-options@2022-10, edgx-options@2022-10, edgx-options@2023-07]
steps:
  - sell: { id: S, qty: 1, price: 5.00 }
  - buy: { id: B, qty: 2, price: 5.75 }
  - at: 1s
  - expect: { bids: [{ id: B, qty: 1, price: 5.20 }], clauses: [cboe.drill-step-size] }

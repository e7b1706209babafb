version: 1
title: The opening cross in a pro-rata class
description: No source says how the cross is shared out. We fill the oldest first, and hold no engine to that.
rulebooks: [bzx-options@2022-09, bzx-options@2022-10, edgx-options@2022-10, edgx-options@2023-07]
params: { allocation: pro-rata }
steps:
  - session: closed
  - session: queuing
  - buy: { id: First, qty: 5, price: 1.00 }
  - buy: { id: Second, qty: 5, price: 1.00 }
  - sell: { id: S, qty: 4, price: 1.00 }
  - session: { phase: rth, collar: { bid: 0.90, ask: 1.10 } }
  - expect: { trades: [{ buy: First, sell: S, qty: 4, price: 1.00 }], clauses: [cboe.opening-pro-rata] }

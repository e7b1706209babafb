version: 1
title: The away quote narrows the collar
description: The midpoint of 1.00 and 1.08 sets the price, not that of the collar as given. No source settles which.
rulebooks: [bzx-options@2022-09, bzx-options@2022-10, edgx-options@2022-10, edgx-options@2023-07]
steps:
  - session: closed
  - session: queuing
  - away: { bid: 0.80, ask: 1.08 }
  - buy: { id: B, qty: 5, price: 1.20 }
  - sell: { id: S, qty: 5, price: 1.00 }
  - session: { phase: rth, collar: { bid: 1.00, ask: 1.20 } }
  - expect:
      { trades: [{ buy: B, sell: S, qty: 5, price: 1.04 }], clauses: [cboe.narrowed-collar, cboe.opening-cross-away] }

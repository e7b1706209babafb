version: 1
title: Equal imbalances on opposite sides open at the midpoint
description: >
  Six contracts trade at any price in the collar. Up to 1.05 two more want to buy, and from 1.06 two more want to sell.
  The tie is neither a buy nor a sell imbalance, so on our reading the collar's midpoint decides.
rulebooks: [bzx-options@2022-09, bzx-options@2022-10, edgx-options@2022-10, edgx-options@2023-07]
steps:
  - session: closed
  - session: queuing
  - buy: { id: Later, qty: 1, price: 1.20 }
  - sell: { id: Other, qty: 1, price: 1.00 }
  - buy: { id: A, qty: 5, price: 1.20 }
  - buy: { id: B, qty: 2, price: 1.05 }
  - sell: { id: C, qty: 5, price: 1.00 }
  - sell: { id: D, qty: 2, price: 1.06 }
  - session: { phase: rth, collar: { bid: 1.00, ask: 1.20 } }
  - expect:
      trades: [{ buy: Later, sell: Other, qty: 1, price: 1.10 }, { buy: A, sell: C, qty: 5, price: 1.10 }]
      bids: [{ id: B, qty: 2, price: 1.05 }]
      asks: [{ id: D, qty: 2, price: 1.06 }]
      clauses: [cboe.opening-tie, cboe.opening-tie-mixed, cboe.opening-cross-fills]

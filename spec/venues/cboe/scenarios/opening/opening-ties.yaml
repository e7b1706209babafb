version: 1
title: Four openings at which several prices trade the same volume
description: The least imbalance comes first. That the lower of two equally near prices wins is our reading.
rulebooks: [bzx-options@2022-09, bzx-options@2022-10, edgx-options@2022-10, edgx-options@2023-07]
steps:
  - session: closed
  - session: queuing
  - buy: { id: B, qty: 5, price: 1.10 }
  - sell: { id: S, qty: 6, price: 1.00 }
  - note: Sellers are left over at every price, so the lowest wins.
    session: { phase: rth, collar: { bid: 0.90, ask: 1.20 } }
  - expect: { trades: [{ buy: B, sell: S, qty: 5, price: 1.00 }], clauses: [cboe.opening-tie] }
  - session: closed
  - session: queuing
  - buy: { id: B, qty: 5, price: 1.10 }
  - sell: { id: S, qty: 5, price: 1.00 }
  - note: Nothing is left over, and the midpoint of 1.035 is as near to 1.03 as to 1.04.
    session: { phase: rth, collar: { bid: 0.90, ask: 1.17 } }
  - expect: { trades: [{ buy: B, sell: S, qty: 5, price: 1.03 }], clauses: [cboe.opening-tie-lower] }
  - session: closed
  - session: queuing
  - buy: { id: B, qty: 5, price: 1.10 }
  - buy: { id: Low, qty: 1, price: 1.07 }
  - sell: { id: S, qty: 5, price: 1.00 }
  - note: Only from 1.08 is nothing left over, and that is the nearest such price to the midpoint.
    session: { phase: rth, collar: { bid: 0.90, ask: 1.20 } }
  - expect: { trades: [{ buy: B, sell: S, qty: 5, price: 1.08 }] }
  - session: closed
  - session: queuing
  - buy: { id: B, qty: 6, price: 1.50 }
  - sell: { id: S, qty: 5, price: 1.00 }
  - note: Buyers are left over, and the collar caps the price. The last contract drills from the collar's offer.
    session: { phase: rth, collar: { bid: 0.90, ask: 1.20 } }
  - expect: { trades: [{ buy: B, sell: S, qty: 5, price: 1.20 }], bids: [{ id: B, qty: 1, price: 1.30 }] }

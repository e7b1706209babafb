version: 1
title: A drill-through price off the tick is widened
description: From $3.00 the tick is five cents. The next step starts from the widened price, which is our reading.
rulebooks: [bzx-options@2022-09, bzx-options@2022-10, edgx-options@2022-10, edgx-options@2023-07]
params: { drillBuffer: 0.07 }
steps:
  - sell: { id: S1, qty: 1, price: 2.94 }
  - buy: { id: B1, qty: 2, price: 3.50 }
  - expect: { bids: [{ id: B1, qty: 1, price: 3.05 }], clauses: [cboe.widen] }
  - at: 1s
  - expect: { bids: [{ id: B1, qty: 1, price: 3.15 }], clauses: [cboe.widen-next] }
  - note: A sell widens downwards, from 3.08 to 3.05, and then needs no widening.
    sell: { id: S2, qty: 2, price: 2.70 }
  - expect: { asks: [{ id: S2, qty: 1, price: 3.05 }] }
  - at: 2s
  - expect: { asks: [{ id: S2, qty: 1, price: 2.98 }] }

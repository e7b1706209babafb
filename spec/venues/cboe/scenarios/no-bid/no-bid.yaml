version: 1
title: A market sell with no bid, on each side of $0.50
description: >
  It is refused if the NBO is above $0.50. That it otherwise rests at the minimum tick, and that a market order
  is refused when there is no offer, is our reading.
source: SR-CboeEDGX-2023-048
rulebooks: [bzx-options@2022-09, bzx-options@2022-10, edgx-options@2022-10, edgx-options@2023-07]
steps:
  - buy: { id: Buy, qty: 1 }
  - sell: { id: Sell, qty: 1 }
  - expect: { rejected: [Buy, Sell], clauses: [cboe.no-offer] }
  - away: { bid: none, ask: 0.51 }
  - sell: { id: Above, qty: 1 }
  - expect: { rejected: [Above], clauses: [cboe.no-bid] }
  - away: { bid: none, ask: 0.50 }
  - sell: { id: At, qty: 1 }
  - expect: { rejected: none, asks: [{ id: At, qty: 1, price: 0.01 }], clauses: [cboe.no-bid-limit] }

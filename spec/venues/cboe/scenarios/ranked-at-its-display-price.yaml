version: 1
title: A slid order whose display price is locked is ranked there
description: It keeps its time, and stays when the offer only returns. Both are our reading.
rulebooks: [bzx-options@2022-09, bzx-options@2022-10, edgx-options@2022-10, edgx-options@2023-07]
params: { priceSliding: display }
steps:
  - away: { bid: 1.00, ask: 1.20 }
  - buy: { id: A, qty: 1, price: 1.25 }
  - buy: { id: B, qty: 1, price: 1.19 }
  - away: { bid: 1.00, ask: 1.19 }
  - expect:
      bids: [{ id: A, qty: 1, price: 1.19 }, { id: B, qty: 1, price: 1.19 }]
      clauses: [common.stand-ground-ranked, common.stand-ground-time]
  - away: { bid: 1.00, ask: 1.20 }
  - expect: { bids: [{ id: A, qty: 1, price: 1.19 }, { id: B, qty: 1, price: 1.19 }], clauses: [cboe.slide-stays] }
  - away: { bid: 1.00, ask: 1.21 }
  - expect: { bids: [{ id: A, qty: 1, price: 1.20 }, { id: B, qty: 1, price: 1.19 }] }

version: 1
title: An order slides once, and once more at each step
description: It rises no further than the offer that it met. That each step grants another slide is our reading.
rulebooks: [bzx-options@2022-09, bzx-options@2022-10, edgx-options@2022-10, edgx-options@2023-07]
params: { priceSliding: price-adjust }
steps:
  - away: { bid: 1.00, ask: 1.20 }
  - buy: { id: A, qty: 1, price: 1.65 }
  - expect: { bids: [{ id: A, qty: 1, price: 1.19 }], clauses: [cboe.slide, cboe.slide-mode] }
  - away: { bid: 1.00, ask: 1.35 }
  - expect: { bids: [{ id: A, qty: 1, price: 1.20 }] }
  - at: 1s
  - expect: { bids: [{ id: A, qty: 1, price: 1.34 }], clauses: [cboe.slide-again] }
  - away: { bid: 1.00, ask: 1.80 }
  - expect: { bids: [{ id: A, qty: 1, price: 1.35 }] }

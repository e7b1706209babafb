version: 1
title: Under Multiple Price Adjust an order follows the away quote to its limit
description: The tick is a cent below $3.00 and five cents from it.
rulebooks: [bzx-options@2022-09, bzx-options@2022-10, edgx-options@2022-10, edgx-options@2023-07]
params: { priceSliding: multiple-price-adjust }
steps:
  - away: { bid: 2.50, ask: 3.00 }
  - buy: { id: A, qty: 1, price: 3.05 }
  - buy: { id: Marked, qty: 1, price: 3.00, cancelIfRepriced: true }
  - expect:
      bids: [{ id: A, qty: 1, price: 2.99 }]
      cancelled: [Marked]
      clauses: [cboe.slide, common.cancel-if-repriced]
  - away: { bid: 2.50, ask: 3.05 }
  - expect: { bids: [{ id: A, qty: 1, price: 3.00 }] }
  - away: { bid: 2.50, ask: 3.50 }
  - expect: { bids: [{ id: A, qty: 1, price: 3.05 }] }
  - note: The drill-through price of 2.95 counts as a re-pricing too.
    sell: { id: Drills, qty: 2, price: 2.90, cancelIfRepriced: true }
  - expect: { trades: [{ buy: A, sell: Drills, qty: 1, price: 3.05 }], cancelled: [Drills] }
  - away: { bid: none, ask: 0.01 }
  - buy: { id: Nowhere, qty: 1, price: 0.01 }
  - expect: { cancelled: [Nowhere], clauses: [common.no-valid-price] }

version: 1
title: The ticks of a standard class
description: They are five cents below $3.00 and ten cents from it.
rulebooks: [bzx-options@2022-09, bzx-options@2022-10, edgx-options@2022-10, edgx-options@2023-07]
params: { tickClass: standard, priceSliding: price-adjust }
steps:
  - buy: { id: A, qty: 1, price: 2.99 }
  - buy: { id: B, qty: 1, price: 2.95 }
  - buy: { id: C, qty: 1, price: 3.05 }
  - away: { bid: 3.00, ask: 3.50 }
  - sell: { id: D, qty: 1, price: 3.00 }
  - expect: { rejected: [A, C], bids: [{ id: B, qty: 1, price: 2.95 }], asks: [{ id: D, qty: 1, price: 3.10 }] }

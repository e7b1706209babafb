version: 1
title: A non-routable limit order and the PBO, (e)(1)
description: >
  The order works at the PBO and is displayed one tick below it. The filing names this paragraph without quoting it,
  so all of this is our reading.
rulebooks: [nyse-american@2023-09, nyse-american@2023-10, nyse-national@2023-09, nyse-national@2023-10]
steps:
  - away: { bid: 10.00, ask: 10.05 }
  - buy: { id: A, qty: 100, price: 10.08 }
  - expect: { bids: [{ id: A, qty: 100, price: 10.05, displayPrice: 10.04 }], clauses: [nyse.non-routable] }
  - away: { bid: 10.00, ask: 10.07 }
  - expect: { bids: [{ id: A, qty: 100, price: 10.07, displayPrice: 10.06 }], clauses: [nyse.follow] }
  - buy: { id: B, qty: 100, price: 10.06 }
  - note: The PBO locks A's display price. A works there too, and keeps its time ahead of B.
    away: { bid: 10.00, ask: 10.06 }
  - expect:
      bids: [{ id: A, qty: 100, price: 10.06 }, { id: B, qty: 100, price: 10.06 }]
      clauses: [nyse.work-at-display]
  - away: { bid: 10.00, ask: 10.09 }
  - note: Once it is at its limit, the PBO never moves it again.
    away: { bid: 10.00, ask: 10.05 }
  - expect: { bids: [{ id: A, qty: 100, price: 10.08 }, { id: B, qty: 100, price: 10.06 }] }

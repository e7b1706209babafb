version: 1
title: A reserve order runs low again while another still waits
description: >
  The new child of Older trades at once with the reserve of the ALO. Newer ran low before that, so we cut its child before
  the next child of Older, and hold no engine to that.
rulebooks: [nyse-american@2023-10, nyse-national@2023-10]
steps:
  - away: { bid: 10.01, ask: none }
  - buy: { id: Older, qty: 800, price: 10.00, displayQty: 100 }
  - sell: { id: Alo, qty: 200, price: 10.00, displayQty: 100, alo: true }
  - buy: { id: Newer, qty: 200, price: 10.00, displayQty: 100 }
  - sell: { id: S, qty: 200, price: 10.00 }
  - away: { bid: none, ask: none }
  - expect:
      bids:
        - { id: Newer, qty: 100, price: 10.00 }
        - { id: Older, qty: 100, price: 10.00 }
        - { id: Older, qty: 500, price: 10.00, displayPrice: none }
      clauses: [nyse.replenish-order]

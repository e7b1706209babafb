version: 1
title: A reserve follows the offer down, and a topped-up display slides
description: Both are our reading. No source says which of two orders is topped up first.
rulebook: memx
steps:
  - buy: { id: A, qty: 300, price: 10.05, displayQty: 100 }
  - buy: { id: B, qty: 200, price: 10.05, displayQty: 100 }
  - away: { bid: 10.00, ask: 10.03 }
  - sell: { id: S, qty: 200, price: 10.05 }
  - expect:
      bids:
        - { id: A, qty: 100, price: 10.03, displayPrice: none }
        - { id: A, qty: 100, price: 10.03, displayPrice: 10.02 }
        - { id: B, qty: 100, price: 10.03, displayPrice: 10.02 }
      clauses: [memx.reserve-price, memx.replenish-order]

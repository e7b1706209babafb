version: 1
title: A slice is topped up after each fill
description: It keeps its place, and shows its full size while the reserve lasts.
rulebook: price-time
params: { sliceTopsUp: true }
steps:
  - sell: { id: Reserve, qty: 9, price: 10.00, displayQty: 4 }
  - sell: { id: Later, qty: 2, price: 10.00 }
  - buy: { id: X, qty: 3, price: 10.00 }
  - expect:
      asks:
        - { id: Reserve, qty: 4, price: 10.00 }
        - { id: Later, qty: 2, price: 10.00 }
        - { id: Reserve, qty: 2, price: 10.00, displayPrice: none }
      clauses: [price-time.replenish]

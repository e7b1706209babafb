version: 1
title: A non-displayed order keeps its time priority
description: It goes before a later displayed order, and before a reserve order's new slice.
rulebook: price-time
params: { hiddenKeepsPriority: true }
steps:
  - sell: { id: Reserve, qty: 5, price: 10.00, displayQty: 2 }
  - sell: { id: Hidden, qty: 2, price: 10.00, displayQty: 0 }
  - sell: { id: Shown, qty: 2, price: 10.00 }
  - buy: { id: X, qty: 7, price: 10.00 }
  - expect:
      trades:
        - { buy: X, sell: Reserve, qty: 2, price: 10.00 }
        - { buy: X, sell: Hidden, qty: 2, price: 10.00 }
        - { buy: X, sell: Shown, qty: 2, price: 10.00 }
        - { buy: X, sell: Reserve, qty: 1, price: 10.00 }

version: 1
title: Only a round lot makes the NBB
description: >
  With no NBB the instruction does nothing. Odd lots make one once they add up to 100 shares, at the price where they do.
  Both points are our reading.
rulebook: iex@2023-01
steps:
  - buy: { id: A, qty: 100, price: 10.10, displayQty: 0, dLimit: cancel }
  - buy: { id: Odd, qty: 99, price: 10.14 }
  - cqi: { side: bid, price: 10.10 }
  - at: 10ms
  - expect: { cancelled: none, clauses: [iex.no-quote] }
  - cancel: A
  - buy: { id: One, qty: 1, price: 10.12 }
  - buy: { id: B, qty: 100, price: 10.15, displayQty: 0, dLimit: reprice }
  - cqi: { side: bid, price: 10.10 }
  - at: 20ms
  - expect:
      bids:
        - { id: Odd, qty: 99, price: 10.14 }
        - { id: One, qty: 1, price: 10.12 }
        - { id: B, qty: 100, price: 10.12, displayPrice: none }
      clauses: [iex.odd-lots]

version: 1
title: Instructions in an auction
description: The all-or-none order sits out, the reserve goes before its slice, and the stop waits for the open.
rulebook: price-time
steps:
  - session: queuing
  - sell: { id: Whole, qty: 2, price: 9.99, aon: true }
  - sell: { id: Reserve, qty: 9, price: 10.00, displayQty: 2 }
  - buy: { id: Stop, qty: 1, price: 9.00, stopPrice: 10.00 }
  - buy: { id: X, qty: 5, price: 10.00 }
  - session: rth
  - expect:
      trades: [{ buy: X, sell: Reserve, qty: 5, price: 10.00 }]
      bids: [{ id: Stop, qty: 1, price: 9.00 }]
      asks:
        - { id: Whole, qty: 2, price: 9.99 }
        - { id: Reserve, qty: 2, price: 10.00 }
        - { id: Reserve, qty: 2, price: 10.00, displayPrice: none }
      clauses: [price-time.auction-instructions]

version: 1
title: Each child has a new time and the reserve keeps its own, (d)(1)(B)
description: >
  The new child goes behind a later displayed order, while the reserve stays ahead of a later hidden one.
  We read the child as being cut only after the aggressor has finished.
source: SR-NYSEAMER-2023-56
rulebooks: [nyse-american@2023-09, nyse-american@2023-10, nyse-national@2023-09, nyse-national@2023-10]
steps:
  - buy: { id: R, qty: 500, price: 10.00, displayQty: 100 }
  - buy: { id: Hidden, qty: 100, price: 10.00, displayQty: 0 }
  - buy: { id: Shown, qty: 100, price: 10.00 }
  - sell: { id: S1, qty: 100, price: 10.00 }
  - expect:
      bids:
        - { id: Shown, qty: 100, price: 10.00 }
        - { id: R, qty: 100, price: 10.00 }
        - { id: R, qty: 300, price: 10.00, displayPrice: none }
        - { id: Hidden, qty: 100, price: 10.00, displayPrice: none }
      clauses: [nyse.child-enters]
  - note: This takes both displayed orders and 50 of the reserve. A whole new child follows.
    sell: { id: S2, qty: 250, price: 10.00 }
  - expect:
      bids:
        - { id: R, qty: 100, price: 10.00 }
        - { id: R, qty: 150, price: 10.00, displayPrice: none }
        - { id: Hidden, qty: 100, price: 10.00, displayPrice: none }

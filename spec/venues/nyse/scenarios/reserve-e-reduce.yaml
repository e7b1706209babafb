version: 1
title: A reduction takes the reserve first, then the latest child, (d)(1)(E)
description: The oldest child keeps its place ahead of the other order throughout.
source: SR-NYSEAMER-2023-56
rulebooks: [nyse-american@2023-09, nyse-american@2023-10, nyse-national@2023-09, nyse-national@2023-10]
steps:
  - buy: { id: R, qty: 600, price: 10.00, displayQty: 200 }
  - buy: { id: Other, qty: 100, price: 10.00 }
  - sell: { id: S, qty: 150, price: 10.00 }
  - replace: { id: R, qty: 300 }
  - expect:
      bids:
        - { id: R, qty: 50, price: 10.00 }
        - { id: Other, qty: 100, price: 10.00 }
        - { id: R, qty: 200, price: 10.00 }
        - { id: R, qty: 50, price: 10.00, displayPrice: none }
      clauses: [nyse.reduce-reserve-first]
  - replace: { id: R, qty: 80 }
  - expect:
      bids: [{ id: R, qty: 50, price: 10.00 }, { id: Other, qty: 100, price: 10.00 }, { id: R, qty: 30, price: 10.00 }]

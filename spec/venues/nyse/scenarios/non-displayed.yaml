version: 1
title: A non-displayed sell follows the PBB both ways, (d)(2)(A)
description: >
  It shares Priority 3, by time, with a sell that works at the PBB but is displayed above it. This is our reading.
rulebooks: [nyse-american@2023-09, nyse-american@2023-10, nyse-national@2023-09, nyse-national@2023-10]
steps:
  - away: { bid: 10.00, ask: 10.10 }
  - sell: { id: Hidden, qty: 100, price: 9.98, displayQty: 0 }
  - sell: { id: Slid, qty: 100, price: 9.98 }
  - expect:
      asks:
        - { id: Hidden, qty: 100, price: 10.00, displayPrice: none }
        - { id: Slid, qty: 100, price: 10.00, displayPrice: 10.01 }
      clauses: [nyse.non-displayed]
  - cancel: Slid
  - away: { bid: 10.03, ask: 10.10 }
  - expect: { asks: [{ id: Hidden, qty: 100, price: 10.03, displayPrice: none }] }
  - away: { bid: 9.95, ask: 10.10 }
  - expect: { asks: [{ id: Hidden, qty: 100, price: 9.98, displayPrice: none }] }

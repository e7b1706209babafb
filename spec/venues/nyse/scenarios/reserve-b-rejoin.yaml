version: 1
title: The later of two children rejoins the reserve, (d)(1)(B)
description: >
  Two children add up to less than a round lot only if the later one trades first. Here it does so as it enters,
  against an ALO that was lawfully locking the older child.
source: SR-NYSEAMER-2023-56
rulebooks: [nyse-american@2023-09, nyse-american@2023-10, nyse-national@2023-09, nyse-national@2023-10]
steps:
  - away: { bid: 10.00, ask: 10.05 }
  - buy: { id: R, qty: 500, price: 10.08, displayQty: 100 }
  - sell: { id: Alo, qty: 70, price: 10.05, alo: true }
  - sell: { id: S, qty: 60, price: 10.05 }
  - note: The children are down to 40 and 30. The 30 go back to the 300 in reserve, and a new child of 100 is cut.
    expect:
      trades: [{ buy: R, sell: S, qty: 60, price: 10.05 }, { buy: R, sell: Alo, qty: 70, price: 10.05 }]
      bids:
        - { id: R, qty: 40, price: 10.05, displayPrice: 10.04 }
        - { id: R, qty: 230, price: 10.05, displayPrice: none }
        - { id: R, qty: 100, price: 10.05, displayPrice: 10.04 }
      clauses: [nyse.rejoin]

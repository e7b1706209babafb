version: 1
title: The IEX filing's example of the cancel and re-price instructions
description: >
  A determination moves two of three D-Limit buys. Ten milliseconds later one is re-priced and the other cancelled.
  The filing gives no sizes, so each order is a round lot.
source: SR-IEX-2022-10
rulebook: iex@2023-01
steps:
  - away: { bid: 10.10, ask: 10.20 }
  - buy: { id: A, qty: 100, price: 10.11, displayQty: 0, dLimit: reprice }
  - buy: { id: B, qty: 100, price: 10.08, dLimit: reprice }
  - buy: { id: C, qty: 100, price: 10.10, displayQty: 0, dLimit: cancel }
  - cqi: { side: bid, price: 10.10 }
  - note: A and C were at or above the CQI price. B was below it.
    expect:
      bids:
        - { id: A, qty: 100, price: 10.09, displayPrice: none }
        - { id: C, qty: 100, price: 10.09, displayPrice: none }
        - { id: B, qty: 100, price: 10.08 }
      clauses: [iex.adjust-at-rest]
  - away: { t: 3ms, bid: 10.09, ask: 10.20 }
  - away: { t: 6ms, bid: 10.10, ask: 10.20 }
  - note: The NBB has dipped and come back, and no order has moved.
    expect:
      cancelled: none
      bids:
        - { id: A, qty: 100, price: 10.09, displayPrice: none }
        - { id: C, qty: 100, price: 10.09, displayPrice: none }
        - { id: B, qty: 100, price: 10.08 }
  - at: 10ms
  - note: B is behind the NBB too, but it was never adjusted, so its instruction does not apply.
    expect:
      cancelled: [C]
      bids:
        - { id: A, qty: 100, price: 10.10, displayPrice: none }
        - { id: B, qty: 100, price: 10.08 }
      clauses: [iex.reprice, iex.cancel]

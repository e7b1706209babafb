version: 1
title: A re-priced order is slid like a new one
description: >
  The away market is crossed when the ten milliseconds end. The displayed order lands one tick below the away offer,
  which is lower than it was, and the non-displayed one stays at that offer.
source: SR-IEX-2022-10
rulebook: iex@2023-01
steps:
  - buy: { id: Shown, qty: 100, price: 10.10, dLimit: reprice }
  - buy: { id: Hidden, qty: 100, price: 10.10, displayQty: 0, dLimit: reprice }
  - cqi: { side: bid, price: 10.10 }
  - away: { bid: 10.10, ask: 10.08 }
  - expect:
      { bids: [{ id: Shown, qty: 100, price: 10.09 }, { id: Hidden, qty: 100, price: 10.08, displayPrice: none }] }
  - at: 10ms
  - expect:
      bids: [{ id: Hidden, qty: 100, price: 10.08, displayPrice: none }, { id: Shown, qty: 100, price: 10.07 }]
      clauses: [iex.reprice]
  - note: When the market uncrosses, both rise to the price that the re-price gave them.
    away: { bid: 10.10, ask: 10.20 }
  - expect:
      { bids: [{ id: Shown, qty: 100, price: 10.10 }, { id: Hidden, qty: 100, price: 10.10, displayPrice: none }] }

version: 1
title: Price sliding behind the away offer
description: >
  A displayed buy rests one tick below the offer and a non-displayed one at it. Both follow it up to their limit.
  Only the non-displayed one follows it down.
rulebooks: [iex@2022-10, iex@2023-01]
steps:
  - away: { bid: 10.00, ask: 10.05 }
  - buy: { id: Shown, qty: 100, price: 10.08 }
  - buy: { id: Hidden, qty: 100, price: 10.08, displayQty: 0 }
  - expect:
      bids: [{ id: Hidden, qty: 100, price: 10.05, displayPrice: none }, { id: Shown, qty: 100, price: 10.04 }]
      clauses: [iex.slide-displayed, iex.slide-hidden]
  - away: { bid: 10.00, ask: 10.08 }
  - expect:
      bids: [{ id: Hidden, qty: 100, price: 10.08, displayPrice: none }, { id: Shown, qty: 100, price: 10.07 }]
      clauses: [iex.follow]
  - away: { bid: 10.00, ask: 10.03 }
  - expect:
      { bids: [{ id: Shown, qty: 100, price: 10.07 }, { id: Hidden, qty: 100, price: 10.03, displayPrice: none }] }
  - away: { bid: 10.00, ask: none }
  - expect:
      { bids: [{ id: Shown, qty: 100, price: 10.08 }, { id: Hidden, qty: 100, price: 10.08, displayPrice: none }] }

version: 1
title: Display-price sliding
description: A displayed order slides once, and a non-displayed one follows the away offer both ways.
rulebook: bzx-equities
steps:
  - away: { bid: 10.00, ask: 10.05 }
  - buy: { id: A, qty: 100, price: 10.08 }
  - buy: { id: H, qty: 100, price: 10.08, displayQty: 0 }
  - expect:
      bids:
        - { id: A, qty: 100, price: 10.05, displayPrice: 10.04 }
        - { id: H, qty: 100, price: 10.05, displayPrice: none }
      clauses: [common.slide, common.slide-mode, common.slide-hidden]
  - away: { bid: 10.00, ask: 10.04 }
  - expect:
      bids: [{ id: A, qty: 100, price: 10.04 }, { id: H, qty: 100, price: 10.04, displayPrice: none }]
      clauses: [common.stand-ground, common.stand-ground-ranked, common.stand-ground-time]
  - away: { bid: 10.00, ask: 10.05 }
  - expect:
      bids: [{ id: H, qty: 100, price: 10.05, displayPrice: none }, { id: A, qty: 100, price: 10.04 }]
      clauses: [common.slide-stays]
  - away: { bid: 10.00, ask: 10.10 }
  - expect:
      bids: [{ id: H, qty: 100, price: 10.08, displayPrice: none }, { id: A, qty: 100, price: 10.05 }]
      clauses: [common.reenter]
  - away: { bid: none, ask: 0.0001 }
  - buy: { id: Nowhere, qty: 100, price: 0.0001 }
  - expect: { cancelled: [Nowhere], clauses: [common.no-valid-price] }

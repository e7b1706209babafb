version: 1
title: An order slides once, to the offer that it met
description: That it is ranked at a display price which the offer locks, and stays there when the offer returns, is our reading.
rulebook: pearl-equities
steps:
  - away: { bid: 10.00, ask: 10.05 }
  - buy: { id: A, qty: 100, price: 10.08 }
  - buy: { id: Marked, qty: 100, price: 10.05, cancelIfRepriced: true }
  - expect:
      bids: [{ id: A, qty: 100, price: 10.05, displayPrice: 10.04 }]
      cancelled: [Marked]
      clauses: [pearl-equities.slide, pearl-equities.slide-mode, common.cancel-if-repriced]
  - away: { bid: 10.00, ask: 10.04 }
  - away: { bid: 10.00, ask: 10.05 }
  - expect:
      bids: [{ id: A, qty: 100, price: 10.04 }]
      clauses: [common.stand-ground, common.stand-ground-ranked, common.stand-ground-time, pearl-equities.slide-stays]
  - away: { bid: 10.00, ask: 10.10 }
  - expect: { bids: [{ id: A, qty: 100, price: 10.05 }] }
  - away: { bid: none, ask: 0.0001 }
  - buy: { id: Nowhere, qty: 100, price: 0.0001 }
  - expect: { cancelled: [Nowhere], clauses: [common.no-valid-price] }

version: 1
title: Only a round lot stands its ground
description: Odd lots may add up to one. No source says what becomes of them when they no longer do.
rulebook: pearl-equities
steps:
  - buy: { id: Top, qty: 10, price: 10.02 }
  - buy: { id: A, qty: 60, price: 10.01 }
  - buy: { id: B, qty: 40, price: 10.01 }
  - away: { bid: 9.90, ask: 10.01 }
  - expect:
      {
        cancelled: [Top],
        bids: [{ id: A, qty: 60, price: 10.01 }, { id: B, qty: 40, price: 10.01 }],
        clauses: [pearl-equities.odd-lot],
      }
  - sell: { id: S, qty: 1, price: 10.01 }
  - expect: { cancelled: [A, B], clauses: [pearl-equities.odd-lot-later] }

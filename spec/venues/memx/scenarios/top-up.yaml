version: 1
title: A reserve order's display is topped up below a round lot
description: All of it then goes behind the orders at its price, which is our reading.
rulebook: memx
steps:
  - buy: { id: R, qty: 2000, price: 10.05, displayQty: 1000 }
  - buy: { id: B, qty: 100, price: 10.05, displayQty: 100 }
  - sell: { id: S1, qty: 900, price: 10.05 }
  - expect:
      bids:
        [
          { id: R, qty: 100, price: 10.05 },
          { id: B, qty: 100, price: 10.05 },
          { id: R, qty: 1000, price: 10.05, displayPrice: none },
        ]
      clauses: [memx.reserve, memx.whole-display, common.priority-display]
  - sell: { id: S2, qty: 50, price: 10.05 }
  - expect:
      bids:
        [
          { id: B, qty: 100, price: 10.05 },
          { id: R, qty: 1000, price: 10.05 },
          { id: R, qty: 50, price: 10.05, displayPrice: none },
        ]
      clauses: [memx.replenish, memx.replenish-time, memx.replenish-price]
  - replace: { id: R, qty: 990 }
  - expect:
      {
        bids: [{ id: B, qty: 100, price: 10.05 }, { id: R, qty: 990, price: 10.05 }],
        clauses: [memx.reduce-reserve-first],
      }

version: 1
title: Close orders fall due at the instant of a drill-through step
description: No source says which goes first. We let the drilling order have the offer, and hold no engine to that.
rulebooks: [bzx-options@2022-09, bzx-options@2022-10, edgx-options@2022-10, edgx-options@2023-07]
steps:
  - sell: { id: S1, qty: 1, price: 1.00 }
  - sell: { id: S2, qty: 1, price: 1.15 }
  - buy: { id: Loc, qty: 1, price: 1.15, tif: close }
  - buy: { t: 15:56:59, id: Drills, qty: 2, price: 1.50 }
  - at: 15:57:00
  - expect:
      trades: [{ buy: Drills, sell: S1, qty: 1, price: 1.00 }, { buy: Drills, sell: S2, qty: 1, price: 1.15 }]
      bids: [{ id: Loc, qty: 1, price: 1.15 }]
      clauses: [cboe.close-at-step]

version: 1
title: An opening in the last three minutes releases a close order and elects a stop
description: No source says which enters first. We let the close order have the offer, and hold no engine to that.
rulebooks: [bzx-options@2022-09, bzx-options@2022-10, edgx-options@2022-10, edgx-options@2023-07]
steps:
  - session: { phase: closed }
  - sell: { id: S, qty: 1, price: 3.00 }
  - sell: { id: Stop, qty: 1, price: 2.95, stopPrice: 3.00 }
  - buy: { id: Loc, qty: 1, price: 3.00, tif: close }
  - session: { phase: rth, collar: { bid: 2.90, ask: 3.00 }, closeAt: 3min }
  - expect: { trades: [{ buy: Loc, sell: S, qty: 1, price: 3.00 }], clauses: [cboe.close-at-step] }

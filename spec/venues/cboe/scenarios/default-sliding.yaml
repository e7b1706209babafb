version: 1
title: BZX ranks a slid order at the away quote, and EDGX a tick behind it
description: Either way it is displayed a tick behind, and that display is the NBB that elects a stop.
rulebooks: [bzx-options@2022-09, bzx-options@2022-10, edgx-options@2022-10, edgx-options@2023-07]
steps:
  - away: { bid: 1.00, ask: 1.20 }
  - buy: { id: Stop, qty: 1, price: 0.90, stopPrice: 1.19 }
  - buy: { id: Higher, qty: 1, price: 0.90, stopPrice: 1.20 }
  - buy: { id: A, qty: 1, price: 1.25 }
  - expect: { held: [Higher] }
  - sell: { id: S, qty: 1, price: 1.15 }
  - expect: { only: [bzx-options@2022-09, bzx-options@2022-10], trades: [{ buy: A, sell: S, qty: 1, price: 1.20 }] }
  - expect: { only: [edgx-options@2022-10, edgx-options@2023-07], trades: [{ buy: A, sell: S, qty: 1, price: 1.19 }] }

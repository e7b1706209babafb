version: 1
title: A limit equal to the drill-through price
description: >
  The order used to leave the process there. After the EDGX filing it stays in for that period, so a new order
  can still join it.
source: SR-CboeEDGX-2023-048
rulebooks: [bzx-options@2022-09, bzx-options@2022-10, edgx-options@2022-10, edgx-options@2023-07]
steps:
  - sell: { id: S1, qty: 1, price: 1.00 }
  - sell: { id: S2, qty: 1, price: 1.40 }
  - buy: { id: A, qty: 2, price: 1.20 }
  - buy: { t: 1s, id: B, qty: 1, price: 1.30 }
  - expect:
      only: [bzx-options@2022-09, bzx-options@2022-10, edgx-options@2022-10]
      bids: [{ id: B, qty: 1, price: 1.30 }, { id: A, qty: 1, price: 1.20 }]
      clauses: [cboe.leave-at-limit]
  - expect:
      only: edgx-options@2023-07
      bids: [{ id: A, qty: 1, price: 1.20 }, { id: B, qty: 1, price: 1.20 }]
      clauses: [cboe.join]

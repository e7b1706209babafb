version: 1
title: A better NBB restarts a sell process
description: >
  After the EDGX filing, an NBB above the drill-through price becomes that price, and a new period starts.
  The order is displayed one tick above the away bid, which is our reading.
source: SR-CboeEDGX-2023-048
rulebooks: [edgx-options@2022-10, edgx-options@2023-07]
steps:
  - buy: { id: B, qty: 1, price: 2.00 }
  - sell: { id: S, qty: 2, price: 1.50 }
  - note: An NBB equal to the drill-through price changes nothing.
    away: { t: 200ms, bid: 1.90, ask: 2.50 }
  - expect: { asks: [{ id: S, qty: 1, price: 1.90 }] }
  - away: { t: 400ms, bid: 1.95, ask: 2.50 }
  - expect: { only: edgx-options@2022-10, asks: [{ id: S, qty: 1, price: 1.90 }] }
  - expect: { only: edgx-options@2023-07, asks: [{ id: S, qty: 1, price: 1.96 }], clauses: [cboe.restart] }
  - away: { t: 500ms, bid: 1.00, ask: 2.50 }
  - at: 1399999999ns
  - expect: { only: edgx-options@2022-10, asks: [{ id: S, qty: 1, price: 1.80 }] }
  - expect: { only: edgx-options@2023-07, asks: [{ id: S, qty: 1, price: 1.95 }] }
  - at: 1400ms
  - expect: { only: edgx-options@2023-07, asks: [{ id: S, qty: 1, price: 1.85 }] }

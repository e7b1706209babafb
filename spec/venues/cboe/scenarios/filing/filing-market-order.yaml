version: 1
title: The EDGX filing's example of a market order, before and after
description: >
  A market buy for two takes the 7.00 offer, and the next offer is more than the 0.90 buffer away. The second contract
  used to be cancelled. Now it rests at 7.90 for one period and then trades.
source: SR-CboeEDGX-2023-048
rulebooks: [edgx-options@2022-10, edgx-options@2023-07]
params: { drillBuffer: 0.90 }
steps:
  - buy: { id: Q1-bid, qty: 1, price: 5.00, bulk: true }
  - sell: { id: Q1-ask, qty: 1, price: 7.00, bulk: true }
  - buy: { id: Q2-bid, qty: 2, price: 4.00, bulk: true }
  - sell: { id: Q2-ask, qty: 1, price: 8.00, bulk: true }
  - buy: { id: M, qty: 2 }
  - at: 999999999ns
  - expect: { trades: [{ buy: M, sell: Q1-ask, qty: 1, price: 7.00 }] }
  - expect: { only: edgx-options@2022-10, cancelled: [M], clauses: [common.market] }
  - expect:
      only: edgx-options@2023-07
      bids: [{ id: M, qty: 1, price: 7.90 }, { id: Q1-bid, qty: 1, price: 5.00 }, { id: Q2-bid, qty: 2, price: 4.00 }]
      clauses: [cboe.market-drills]
  - at: 1s
  - expect: { only: edgx-options@2022-10, trades: none }
  - expect: { only: edgx-options@2023-07, trades: [{ buy: M, sell: Q2-ask, qty: 1, price: 8.00 }] }

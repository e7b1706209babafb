version: 1
title: The EDGX filing's example of three stops with one trigger, before and after
description: >
  One quote elects three stops with different stop prices. After the filing they share the reference 5.00, so two of
  them wait at 4.10. The filing shows only that; under the earlier rule each has its own reference, and all trade at once.
source: SR-CboeEDGX-2023-048
rulebooks: [edgx-options@2022-10, edgx-options@2023-07]
params: { drillBuffer: 0.90 }
steps:
  - buy: { id: Q1-bid, qty: 1, price: 5.00, bulk: true }
  - sell: { id: Q1-ask, qty: 1, price: 7.00, bulk: true }
  - buy: { id: Q2-bid, qty: 2, price: 4.00, bulk: true }
  - sell: { id: Q2-ask, qty: 1, price: 8.00, bulk: true }
  - sell: { id: O1, qty: 1, stopPrice: 6.50 }
  - sell: { id: O2, qty: 1, stopPrice: 6.55 }
  - sell: { id: O3, qty: 1, price: 3.95, stopPrice: 6.60 }
  - note: The filing calls the stop prices less than this offer, but they are at or above it.
    replace: { id: Q2-ask, price: 6.50 }
  - note: The filing calls 5.00 the drill-through price. It is the reference, and the drill-through price is 4.10.
    expect:
      only: edgx-options@2023-07
      trades: [{ buy: Q1-bid, sell: O1, qty: 1, price: 5.00 }]
      asks:
        - { id: O2, qty: 1, price: 4.10 }
        - { id: O3, qty: 1, price: 4.10 }
        - { id: Q2-ask, qty: 1, price: 6.50 }
        - { id: Q1-ask, qty: 1, price: 7.00 }
      clauses: [cboe.share-by-trigger]
  - expect:
      only: edgx-options@2022-10
      trades:
        - { buy: Q1-bid, sell: O1, qty: 1, price: 5.00 }
        - { buy: Q2-bid, sell: O2, qty: 1, price: 4.00 }
        - { buy: Q2-bid, sell: O3, qty: 1, price: 4.00 }

version: 1
title: The EDGX filing's stop example in a price-time class
description: >
  The same events as in the pro-rata example. Order 7 now fills Order 4 before it reaches Order 5,
  and the rest of Order 5 drills on.
source: SR-CboeEDGX-2023-048
rulebook: edgx-options@2023-07
params: { drillBuffer: 0.90, allocation: price-time }
steps:
  - buy: { id: Q1-bid, qty: 1, price: 5.00, bulk: true }
  - sell: { id: Q1-ask, qty: 1, price: 7.00, bulk: true }
  - buy: { id: Q2-bid, qty: 2, price: 4.00, bulk: true }
  - sell: { id: Q2-ask, qty: 1, price: 8.00, bulk: true }
  - sell: { id: O1, qty: 1, stopPrice: 6.50 }
  - sell: { id: O2, qty: 1, stopPrice: 6.55 }
  - sell: { id: O3, qty: 1, price: 3.95, stopPrice: 6.60 }
  - sell: { id: O4, qty: 2, stopPrice: 4.50 }
  - replace: { id: Q2-ask, price: 6.50 }
  - sell: { id: O5, qty: 10 }
  - sell: { id: O6, qty: 1, price: 4.05 }
  - note: The filing relies on this bid without having entered it.
    buy: { id: Q1-new-bid, qty: 5, price: 3.00, bulk: true }
  - buy: { t: 1s, id: O7, qty: 5, price: 3.25 }
  - expect:
      trades:
        - { buy: Q1-bid, sell: O1, qty: 1, price: 5.00 }
        - { buy: Q2-bid, sell: O2, qty: 1, price: 4.00 }
        - { buy: Q2-bid, sell: O3, qty: 1, price: 4.00 }
        - { buy: O7, sell: O4, qty: 2, price: 3.20 }
        - { buy: O7, sell: O5, qty: 3, price: 3.20 }
  - at: 2s
  - expect:
      trades: [{ buy: Q1-new-bid, sell: O5, qty: 5, price: 3.00 }]
      asks:
        - { id: O5, qty: 2, price: 2.30 }
        - { id: O6, qty: 1, price: 4.05 }
        - { id: Q2-ask, qty: 1, price: 6.50 }
        - { id: Q1-ask, qty: 1, price: 7.00 }

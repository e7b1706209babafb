version: 1
title: Pro-rata shares and their rounding
description: >
  Shares are worked out from the largest order to the smallest, and the trades are reported from the oldest to the newest.
rulebooks: [price-time, bzx-options@2022-09, bzx-options@2022-10, edgx-options@2022-10, edgx-options@2023-07]
params: { allocation: pro-rata }
steps:
  - buy: { id: A, qty: 10, price: 2.00 }
  - buy: { id: B, qty: 30, price: 2.00 }
  - note: The shares are 2.5 and 7.5. B is larger and rounds up first, which leaves A only 2.
    sell: { id: S1, qty: 10, price: 2.00 }
  - expect:
      trades: [{ buy: A, sell: S1, qty: 2, price: 2.00 }, { buy: B, sell: S1, qty: 8, price: 2.00 }]
      clauses: [common.pro-rata]
  - buy: { id: C, qty: 10, price: 2.01 }
  - buy: { id: D, qty: 10, price: 2.01 }
  - buy: { id: E, qty: 10, price: 2.01 }
  - note: Each share of 1.33 rounds down, and the oldest order gets the one left over.
    sell: { id: S2, qty: 4, price: 2.00 }
  - expect:
      trades:
        - { buy: C, sell: S2, qty: 2, price: 2.01 }
        - { buy: D, sell: S2, qty: 1, price: 2.01 }
        - { buy: E, sell: S2, qty: 1, price: 2.01 }
  - note: The sizes are now 8, 9 and 9. All three shares round to nothing, and D is the oldest of the largest.
    sell: { id: S3, qty: 1, price: 2.00 }
  - expect: { trades: [{ buy: D, sell: S3, qty: 1, price: 2.01 }] }

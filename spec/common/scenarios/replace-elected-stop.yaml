version: 1
title: An elected stop that is replaced
description: No source says whether it must be elected again. We hold it again, and blame no engine that does otherwise.
rulebooks: [price-time, bzx-options@2022-09, bzx-options@2022-10, edgx-options@2022-10, edgx-options@2023-07]
steps:
  - buy: { id: Stop, qty: 5, price: 1.90, stopPrice: 2.00 }
  - sell: { id: S, qty: 1, price: 2.00 }
  - buy: { id: B, qty: 1, price: 2.00 }
  - expect: { held: none, bids: [{ id: Stop, qty: 5, price: 1.90 }] }
  - replace: { id: Stop, price: 1.91 }
  - expect: { held: [Stop], bids: none, clauses: [common.replace-elected] }

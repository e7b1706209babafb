version: 1
title: On EDGX an arriving bulk message does not take another
description: That it trades at better prices, and is then cancelled, is our reading.
rulebooks: [bzx-options@2022-09, bzx-options@2022-10, edgx-options@2022-10, edgx-options@2023-07]
steps:
  - sell: { id: Better, qty: 1, price: 1.49 }
  - sell: { id: Beside, qty: 1, price: 1.50 }
  - sell: { id: Quote, qty: 1, price: 1.50, bulk: true }
  - buy: { id: A, qty: 3, price: 1.50, bulk: true }
  - expect: { only: [bzx-options@2022-09, bzx-options@2022-10], asks: none }
  - expect:
      only: [edgx-options@2022-10, edgx-options@2023-07]
      trades: [{ buy: A, sell: Better, qty: 1, price: 1.49 }]
      cancelled: [A]
      clauses: [cboe.bulk-no-take, cboe.bulk-no-take-remainder]

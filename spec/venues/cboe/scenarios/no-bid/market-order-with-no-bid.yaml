version: 1
title: With no bid there is no width, and a held order needs no quote yet
description: Both are our reading.
rulebooks: [bzx-options@2022-09, bzx-options@2022-10, edgx-options@2022-10, edgx-options@2023-07]
steps:
  - buy: { id: Stop, qty: 1, stopPrice: 50.00 }
  - expect: { held: [Stop], clauses: [cboe.no-bid-held] }
  - sell: { id: S, qty: 1, price: 20.00 }
  - buy: { id: M, qty: 1 }
  - expect: { trades: [{ buy: M, sell: S, qty: 1, price: 20.00 }], clauses: [cboe.width-one-sided] }

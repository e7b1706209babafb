version: 1
title: An MOC order is held like an LOC order
description: The filings define only the LOC order. One that arrives in the last three minutes enters at once.
rulebooks: [bzx-options@2022-09, bzx-options@2022-10, edgx-options@2022-10, edgx-options@2023-07]
params: { closeAt: 13:00 }
steps:
  - buy: { id: B, qty: 2, price: 1.00 }
  - sell: { id: Early, qty: 1, tif: close }
  - expect: { held: [Early], clauses: [cboe.market-on-close] }
  - sell: { t: 12:57:00, id: Late, qty: 1, tif: close }
  - expect:
      trades: [{ buy: B, sell: Early, qty: 1, price: 1.00 }, { buy: B, sell: Late, qty: 1, price: 1.00 }]
      held: none

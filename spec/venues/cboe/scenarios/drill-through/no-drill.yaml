version: 1
title: Orders that do not drill
description: >
  A limit order with no opposite quote has nothing to drill from. A bulk message does not drill, and is exempt
  from the fat finger check. Its own check is widened here.
rulebooks: [bzx-options@2022-09, bzx-options@2022-10, edgx-options@2022-10, edgx-options@2023-07]
params: { bulkMin: 2.00 }
steps:
  - sell: { id: S1, qty: 1, price: 1.00 }
  - expect: { asks: [{ id: S1, qty: 1, price: 1.00 }], clauses: [cboe.no-reference] }
  - sell: { id: S2, qty: 1, price: 2.00 }
  - buy: { id: Bulk, qty: 3, price: 2.50, bulk: true }
  - expect:
      trades: [{ buy: Bulk, sell: S1, qty: 1, price: 1.00 }, { buy: Bulk, sell: S2, qty: 1, price: 2.00 }]
      bids: [{ id: Bulk, qty: 1, price: 2.50 }]
      clauses: [cboe.bulk, cboe.fat-finger-exempt]

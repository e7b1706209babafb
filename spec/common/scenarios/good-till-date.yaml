version: 1
title: A GTD order expires at its exact nanosecond
description: It can trade one nanosecond before its expiry and not at it. An order that has already expired is rejected.
rulebooks: [price-time, bzx-options@2022-09, bzx-options@2022-10, edgx-options@2022-10, edgx-options@2023-07]
steps:
  - sell: { id: A, qty: 10, price: 2.00, tif: gtd, expireAt: 5s }
  - sell: { id: Stop, qty: 10, price: 1.00, stopPrice: 1.00, tif: gtd, expireAt: 5s }
  - buy: { t: 4999999999ns, id: InTime, qty: 1, price: 2.00 }
  - expect: { trades: [{ buy: InTime, sell: A, qty: 1, price: 2.00 }], cancelled: none, held: [Stop] }
  - buy: { t: 5s, id: Late, qty: 1, price: 2.00 }
  - expect: { trades: none, cancelled: [A, Stop], asks: none, held: none, clauses: [common.expire] }
  - buy: { id: Expired, qty: 1, price: 1.90, tif: gtd, expireAt: 5s }
  - buy: { id: Brief, qty: 1, price: 1.90, tif: gtd, expireAt: 5000000001ns }
  - expect:
      rejected: [Expired]
      bids: [{ id: Late, qty: 1, price: 2.00 }, { id: Brief, qty: 1, price: 1.90 }]
      clauses: [common.already-expired]

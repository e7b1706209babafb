version: 1
title: Orders that Cboe rejects on receipt
description: These combinations are refused whatever the market. In a penny class the tick changes at $3.00.
rulebooks: [bzx-options@2022-09, bzx-options@2022-10, edgx-options@2022-10, edgx-options@2023-07]
steps:
  - away: { bid: 2.90, ask: 3.20 }
  - buy: { id: Gtc, qty: 1, tif: gtc }
  - buy: { id: Gtd, qty: 1, tif: gtd, expireAt: 5s }
  - expect: { rejected: [Gtc, Gtd], clauses: [cboe.market-terms] }
  - buy: { id: Loc, qty: 1, price: 2.90, tif: close, bulk: true }
  - expect: { rejected: [Loc], clauses: [cboe.bulk-close] }
  - buy: { id: Market, qty: 1, bulk: true }
  - buy: { id: Stop, qty: 1, price: 2.90, stopPrice: 3.50, bulk: true }
  - expect: { rejected: [Market, Stop], clauses: [cboe.bulk-terms] }
  - buy: { id: Ioc, qty: 1, stopPrice: 3.50, tif: ioc }
  - buy: { id: Fok, qty: 1, price: 3.50, stopPrice: 3.50, tif: fok }
  - buy: { id: Close, qty: 1, stopPrice: 3.50, tif: close }
  - expect: { rejected: [Ioc, Fok, Close], clauses: [cboe.stop-terms] }
  - buy: { id: Penny, qty: 1, price: 2.99 }
  - buy: { id: NotNickel, qty: 1, price: 3.01 }
  - buy: { id: Nickel, qty: 1, price: 3.05 }
  - expect: { rejected: [NotNickel], clauses: [common.off-tick] }

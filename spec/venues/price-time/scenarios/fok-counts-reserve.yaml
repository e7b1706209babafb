version: 1
title: A FOK counts a reserve that trades ahead of its own hidden order
description: >
  Each new slice of R is displayed, so all of R trades before the account's own non-displayed order is met, although
  that order is older. A FOK for R's whole size fills, and one for a share more changes nothing.
rulebook: price-time
steps:
  - sell: { id: Own, qty: 100, price: 10.00, displayQty: 0, account: A }
  - sell: { id: R, qty: 300, price: 10.00, displayQty: 100 }
  - buy: { id: TooMuch, qty: 301, price: 10.00, tif: fok, account: A, selfTrade: cancelNewest }
  - expect: { trades: none, cancelled: [TooMuch], clauses: [common.fok] }
  - buy: { id: F, qty: 300, price: 10.00, tif: fok, account: A, selfTrade: cancelNewest }
  - expect:
      trades: [{ buy: F, sell: R, qty: 300, price: 10.00 }]
      asks: [{ id: Own, qty: 100, price: 10.00, displayPrice: none }]

version: 1
title: The three self-trade instructions
description: The aggressor's instruction applies when it reaches an order of its own account. Trades before that stand.
rulebook: price-time
steps:
  - sell: { id: Other1, qty: 10, price: 10.00, account: Y }
  - sell: { id: Own1, qty: 10, price: 10.00, account: X }
  - sell: { id: Other2, qty: 10, price: 10.01, account: Y }
  - sell: { id: Own2, qty: 10, price: 10.02, account: X }
  - note: Only 10 stand before its own order, and only 20 belong to others.
    buy: { id: Fok1, qty: 11, price: 10.02, tif: fok, account: X, selfTrade: cancelNewest }
  - buy: { id: Fok2, qty: 21, price: 10.02, tif: fok, account: X, selfTrade: cancelOldest }
  - expect: { trades: none, cancelled: [Fok1, Fok2], clauses: [common.fok] }
  - buy: { id: Newest, qty: 15, price: 10.02, account: X, selfTrade: cancelNewest }
  - expect:
      trades: [{ buy: Newest, sell: Other1, qty: 10, price: 10.00 }]
      cancelled: [Newest]
      clauses: [price-time.self-trade]
  - buy: { id: Oldest, qty: 15, price: 10.01, account: X, selfTrade: cancelOldest }
  - expect:
      trades: [{ buy: Oldest, sell: Other2, qty: 10, price: 10.01 }]
      cancelled: [Own1]
      bids: [{ id: Oldest, qty: 5, price: 10.01 }]
  - sell: { id: Both, qty: 8, price: 10.01, account: X, selfTrade: cancelBoth }
  - expect: { trades: none, cancelled: [Both, Oldest], bids: none }
  - note: With no instruction, an account may trade with itself.
    buy: { id: Plain, qty: 10, price: 10.02, account: X }
  - expect: { trades: [{ buy: Plain, sell: Own2, qty: 10, price: 10.02 }] }

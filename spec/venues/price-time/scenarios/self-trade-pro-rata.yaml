version: 1
title: Self-trade prevention under pro-rata
description: Pro-rata has no next order. We apply the instruction before any of the price trades, and hold no engine to that.
rulebook: price-time
params: { allocation: pro-rata }
steps:
  - sell: { id: Other, qty: 10, price: 10.00, account: Y }
  - sell: { id: Own, qty: 10, price: 10.00, account: X }
  - buy: { id: Newest, qty: 4, price: 10.00, account: X, selfTrade: cancelNewest }
  - expect: { trades: none, cancelled: [Newest], clauses: [price-time.self-trade-pro-rata] }
  - buy: { id: Oldest, qty: 4, price: 10.00, account: X, selfTrade: cancelOldest }
  - expect: { trades: [{ buy: Oldest, sell: Other, qty: 4, price: 10.00 }], cancelled: [Own] }

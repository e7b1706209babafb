version: 1
title: One self-trade mode for the whole book
description: It applies with no instruction, and in spite of one.
rulebook: price-time
params: { selfTradeMode: cancelOldest }
steps:
  - sell: { id: A, qty: 5, price: 10.00, account: k }
  - buy: { id: B, qty: 5, price: 10.00, account: k }
  - sell: { id: C, qty: 5, price: 10.00, account: k, selfTrade: cancelNewest }
  - expect:
      { trades: none, cancelled: [A, B], asks: [{ id: C, qty: 5, price: 10.00 }], clauses: [price-time.self-trade] }

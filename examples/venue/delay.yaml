version: 1
title: A resting order gets out of the way
description: The buy would trade, so it waits three milliseconds. By then one of the sells has gone.
rulebook: harbor
steps:
  - sell: { id: Quick, qty: 100, price: 10.00 }
  - sell: { id: Slow, qty: 100, price: 10.01 }
  - buy: { id: Taker, qty: 100, price: 10.01 }
  - buy: { id: Impatient, qty: 100, price: 10.01, noWait: true }
  - expect: { trades: none, cancelled: [Impatient], clauses: [harbor.delay, harbor.no-wait] }
  - at: 2ms
  - cancel: Quick
  - at: 3ms
  - expect:
      trades: [{ buy: Taker, sell: Slow, qty: 100, price: 10.01 }]

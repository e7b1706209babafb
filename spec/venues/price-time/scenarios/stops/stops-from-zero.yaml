version: 1
title: The last price starts at zero
description: So before any trade only a sell stop is already met. A buy stop-limit must reach its stop price.
rulebook: price-time
params: { stopWithoutPrice: zero, rejectsTriggeredStop: true, rejectsStopPastLimit: true }
steps:
  - sell: { id: Sell, qty: 1, stopPrice: 9.00 }
  - buy: { id: Reaches, qty: 1, price: 10.00, stopPrice: 10.00 }
  - buy: { id: Short, qty: 1, price: 9.99, stopPrice: 10.00 }
  - expect:
      rejected: [Sell, Short]
      held: [Reaches]
      clauses: [price-time.stop-held-zero, price-time.stop-held-limit]

version: 1
title: A book that refuses stops
description: It takes none before the first trade or at a price already met, and replaces none that is held.
rulebook: price-time
params: { stopWithoutPrice: reject, rejectsTriggeredStop: true, replacesHeldStop: false }
steps:
  - buy: { id: Early, qty: 2, stopPrice: 10.01 }
  - sell: { id: A, qty: 1, price: 10.00 }
  - buy: { id: B, qty: 1, price: 10.00 }
  - buy: { id: Met, qty: 2, stopPrice: 10.00 }
  - buy: { id: Waits, qty: 2, stopPrice: 10.01 }
  - replace: { id: Waits, qty: 1 }
  - expect:
      rejected: [Early, Met, Waits]
      held: [Waits]
      clauses: [price-time.stop-held-no-price, price-time.stop-held-triggered, price-time.stop-held-replace]

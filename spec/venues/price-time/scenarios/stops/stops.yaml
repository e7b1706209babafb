version: 1
title: A cascade of sell stops
description: >
  A stop is elected only by a trade after its arrival. Stops elected together enter in order of receipt,
  and those that they elect follow within the same event.
rulebook: price-time
steps:
  - buy: { id: B1, qty: 2, price: 10.00 }
  - buy: { id: B2, qty: 1, price: 9.99 }
  - buy: { id: B3, qty: 5, price: 9.98 }
  - sell: { id: Before, qty: 1, price: 10.00 }
  - sell: { id: Deep, qty: 1, stopPrice: 9.99 }
  - sell: { id: First, qty: 1, stopPrice: 10.00 }
  - sell: { id: Second, qty: 1, price: 9.98, stopPrice: 10.05 }
  - sell: { id: Far, qty: 1, stopPrice: 9.97 }
  - expect:
      trades: [{ buy: B1, sell: Before, qty: 1, price: 10.00 }]
      held: [Deep, First, Second, Far]
      clauses: [price-time.stop-held]
  - sell: { id: Trigger, qty: 1, price: 10.00 }
  - expect:
      trades:
        - { buy: B1, sell: Trigger, qty: 1, price: 10.00 }
        - { buy: B2, sell: First, qty: 1, price: 9.99 }
        - { buy: B3, sell: Second, qty: 1, price: 9.98 }
        - { buy: B3, sell: Deep, qty: 1, price: 9.98 }
      held: [Far]
      clauses: [price-time.stop-elected]
  - cancel: Far
  - expect: { cancelled: [Far], held: none }

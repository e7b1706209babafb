version: 1
title: The ten milliseconds run from the determination that moved the order
description: >
  An order adjusted on arrival counts from the determination, not from its arrival. A later determination restarts
  the count only for the orders that it moves.
source: SR-IEX-2022-10
rulebook: iex@2023-01
steps:
  - away: { bid: 10.10, ask: 10.20 }
  - cqi: { side: ask, price: 10.22 }
  - sell: { t: 1ms, id: Once, qty: 100, price: 10.18, dLimit: reprice }
  - sell: { t: 3ms, id: Later, qty: 100, price: 10.20, dLimit: cancel }
  - note: This moves Later to 10.21, and leaves Once at 10.23.
    cqi: { t: 4ms, side: ask, price: 10.20 }
  - note: This moves Later again.
    cqi: { t: 5ms, side: ask, price: 10.21 }
  - at: 9999999ns
  - expect: { asks: [{ id: Later, qty: 100, price: 10.22 }, { id: Once, qty: 100, price: 10.23 }] }
  - at: 10ms
  - expect:
      asks: [{ id: Once, qty: 100, price: 10.20 }, { id: Later, qty: 100, price: 10.22 }]
      clauses: [iex.timer, iex.reprice]
  - at: 14999999ns
  - expect: { cancelled: none }
  - at: 15ms
  - expect: { cancelled: [Later], clauses: [iex.cancel] }

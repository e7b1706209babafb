version: 1
title: A determination lasts two milliseconds
description: >
  A D-Limit sell that arrives in that time, at or below the CQI price, is priced one tick above it.
  That the last nanosecond is the one before the two milliseconds end is our reading.
rulebooks: [iex@2022-10, iex@2023-01]
steps:
  - away: { bid: 10.10, ask: 10.20 }
  - cqi: { t: 1ms, side: ask, price: 10.20 }
  - sell: { id: At, qty: 100, price: 10.20, dLimit: stay }
  - sell: { id: Outside, qty: 100, price: 10.22, dLimit: stay }
  - sell: { id: Plain, qty: 100, price: 10.20 }
  - note: The bid is not unstable, so a buy is left alone.
    buy: { id: Buy, qty: 100, price: 10.10, dLimit: stay }
  - sell: { t: 2999999ns, id: Last, qty: 100, price: 10.19, dLimit: stay }
  - sell: { t: 3ms, id: After, qty: 100, price: 10.19, dLimit: stay }
  - expect:
      bids: [{ id: Buy, qty: 100, price: 10.10 }]
      asks:
        - { id: After, qty: 100, price: 10.19 }
        - { id: Plain, qty: 100, price: 10.20 }
        - { id: At, qty: 100, price: 10.21 }
        - { id: Last, qty: 100, price: 10.21 }
        - { id: Outside, qty: 100, price: 10.22 }
      clauses: [iex.signal, iex.adjust-on-arrival]

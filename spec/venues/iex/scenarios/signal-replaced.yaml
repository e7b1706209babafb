version: 1
title: A determination is replaced, and then ended early
description: Only the latest determination on a side counts. Below one dollar, one tick is $0.0001.
rulebooks: [iex@2022-10, iex@2023-01]
steps:
  - cqi: { side: bid, price: 0.95 }
  - cqi: { side: bid, price: 1.00 }
  - buy: { id: Below, qty: 100, price: 0.96, dLimit: stay }
  - buy: { id: Adjusted, qty: 100, price: 1.02, dLimit: stay }
  - cqi: { t: 1ms, side: bid, price: none }
  - buy: { id: Free, qty: 100, price: 1.02, dLimit: stay }
  - expect:
      bids:
        - { id: Free, qty: 100, price: 1.02 }
        - { id: Adjusted, qty: 100, price: 0.9999 }
        - { id: Below, qty: 100, price: 0.96 }

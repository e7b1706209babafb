version: 1
title: When a determination ends
description: It is over at two milliseconds, and a change of the NBB does not end it.
rulebooks: [iex@2022-10, iex@2023-01]
steps:
  - away: { bid: 10.10, ask: 10.20 }
  - cqi: { side: bid, price: 10.10 }
  - buy: { t: 2ms, id: Edge, qty: 100, price: 10.10, displayQty: 0, dLimit: stay }
  - expect:
      bids: [{ id: Edge, qty: 100, price: 10.10, displayPrice: none }]
      clauses: [iex.signal-edge]
  - cancel: Edge
  - cqi: { t: 1s, side: bid, price: 10.10 }
  - away: { bid: 10.09, ask: 10.20 }
  - buy: { id: Moved, qty: 100, price: 10.10, displayQty: 0, dLimit: stay }
  - expect:
      bids: [{ id: Moved, qty: 100, price: 10.09, displayPrice: none }]
      clauses: [iex.signal-price-change]

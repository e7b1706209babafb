version: 1
title: An LOC order that enters in mid-period joins the process
description: >
  A has drilled for half a period when the close orders enter. L takes A's price and timer, so both step half a second
  later.
rulebook: edgx-options@2023-07
steps:
  - buy: { id: L, qty: 1, price: 1.40, tif: close }
  - at: "15:56:59.5"
  - sell: { id: S, qty: 1, price: 1.00 }
  - buy: { id: A, qty: 2, price: 1.45 }
  - at: "15:57:00"
  - expect:
      bids: [{ id: A, qty: 1, price: 1.10 }, { id: L, qty: 1, price: 1.10 }]
      clauses: [cboe.join]
  - at: "15:57:00.5"
  - expect:
      bids: [{ id: A, qty: 1, price: 1.20 }, { id: L, qty: 1, price: 1.20 }]

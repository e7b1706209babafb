version: 1
title: Bands and the price test bound a peg
description: They bound its price, and its discretion too.
rulebooks: [iex@2022-10, iex@2023-01]
steps:
  - away: { bid: 10.10, ask: 10.16 }
  - bands: { lower: 9.00, upper: 10.11 }
  - buy: { id: M, qty: 100, peg: midpoint }
  - buy: { id: D, qty: 100, peg: discretionary }
  - sell: { id: S, qty: 100, price: 10.12, tif: ioc }
  - expect:
      trades: none
      bids:
        - { id: M, qty: 100, price: 10.11, displayPrice: none }
        - { id: D, qty: 100, price: 10.09, displayPrice: none }
      clauses: [iex.peg-bounds]
  - cancel: M
  - cancel: D
  - ssr: on
  - sell: { id: Short, qty: 100, peg: offset, pegOffset: 9, short: true }
  - expect:
      asks: [{ id: Short, qty: 100, price: 10.11, displayPrice: none }]

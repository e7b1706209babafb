version: 1
title: A Primary Peg
description: IEX's own example. It uses discretion up to the NBB, but not while the bid is unstable.
rulebooks: [iex@2022-10, iex@2023-01]
steps:
  - away: { bid: 10.10, ask: 10.14 }
  - buy: { id: P, qty: 500, peg: primary }
  - sell: { id: A, qty: 100, price: 10.09, tif: ioc, iso: true }
  - sell: { id: B, qty: 100, price: 10.10, tif: ioc }
  - sell: { id: C, qty: 100, price: 10.11, tif: ioc }
  - expect:
      trades: [{ buy: P, sell: A, qty: 100, price: 10.09 }, { buy: P, sell: B, qty: 100, price: 10.10 }]
      bids: [{ id: P, qty: 300, price: 10.09, displayPrice: none }]
      clauses: [iex.primary-peg, common.discretion]
  - cqi: { side: bid, price: 10.02 }
  - sell: { id: D, qty: 100, price: 10.09, tif: ioc, iso: true }
  - sell: { id: E, qty: 100, price: 10.10, displayQty: 0 }
  - expect:
      trades: [{ buy: P, sell: D, qty: 100, price: 10.09 }]
      clauses: [iex.discretion-suspended, iex.discretion-suspended-any-price]
  - note: It does not recheck the book when the determination ends. One that arrives takes as far as the NBB.
    at: 2ms
  - expect: { trades: none }
  - buy: { id: Q, qty: 100, peg: primary }
  - expect:
      trades: [{ buy: Q, sell: E, qty: 100, price: 10.10 }]
      clauses: [common.discretion-on-arrival]

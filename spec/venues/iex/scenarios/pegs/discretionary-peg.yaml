version: 1
title: A Discretionary Peg
description: IEX's own example, and then the recheck when the determination ends.
rulebooks: [iex@2022-10, iex@2023-01]
steps:
  - away: { bid: 10.10, ask: 10.14 }
  - buy: { id: D, qty: 500, price: 10.13, peg: discretionary }
  - sell: { id: A, qty: 100, price: 10.11 }
  - sell: { id: B, qty: 100, peg: midpoint }
  - sell: { id: C, qty: 100, price: 10.13, tif: ioc }
  - expect:
      trades: [{ buy: D, sell: A, qty: 100, price: 10.11 }, { buy: D, sell: B, qty: 100, price: 10.12 }]
      bids: [{ id: D, qty: 300, price: 10.09, displayPrice: none }]
      clauses: [iex.discretionary-peg]
  - cqi: { side: bid, price: 10.10 }
  - sell: { id: M, qty: 200, peg: midpoint }
  - note: One that arrives takes at the midpoint even now.
    buy: { id: New, qty: 100, peg: discretionary }
  - expect:
      trades: [{ buy: New, sell: M, qty: 100, price: 10.12 }]
      clauses: [iex.enters-at-midpoint]
  - buy: { id: Behind, qty: 100, price: 10.09, displayQty: 0 }
  - at: 1999999ns
  - expect: { trades: none }
  - at: 2ms
  - expect:
      trades: [{ buy: D, sell: M, qty: 100, price: 10.12 }]
      bids:
        - { id: D, qty: 200, price: 10.09, displayPrice: none }
        - { id: Behind, qty: 100, price: 10.09, displayPrice: none }
      clauses: [iex.recheck, iex.recheck-order]

version: 1
title: Discretion comes after every working price
description: It is then used at the lowest price that the sell may take, in book order.
rulebooks: [iex@2022-10, iex@2023-01]
steps:
  - away: { bid: 10.10, ask: 10.14 }
  - buy: { id: D, qty: 100, peg: discretionary }
  - buy: { id: P, qty: 200, peg: primary }
  - buy: { id: H, qty: 100, price: 10.10, displayQty: 0 }
  - buy: { id: L, qty: 100, price: 10.09 }
  - sell: { id: S, qty: 300, price: 10.05 }
  - expect:
      trades:
        - { buy: H, sell: S, qty: 100, price: 10.10 }
        - { buy: D, sell: S, qty: 100, price: 10.10 }
        - { buy: P, sell: S, qty: 100, price: 10.10 }
      bids: [{ id: L, qty: 100, price: 10.09 }, { id: P, qty: 100, price: 10.09, displayPrice: none }]
      clauses: [common.discretion-last, common.discretion-price]

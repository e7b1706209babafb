version: 1
title: Pegs follow the NBBO
description: They follow it into a locked market, and are cancelled when a side of it goes.
rulebooks: [iex@2022-10, iex@2023-01]
steps:
  - away: { bid: 10.10, ask: 10.13 }
  - buy: { id: M, qty: 100, peg: midpoint }
  - buy: { id: Up, qty: 100, peg: offset, pegOffset: 5 }
  - buy: { id: Down, qty: 100, peg: offset, pegOffset: -2 }
  - buy: { id: P, qty: 100, peg: primary }
  - expect:
      bids:
        - { id: Up, qty: 100, price: 10.13, displayPrice: none }
        - { id: M, qty: 100, price: 10.115, displayPrice: none }
        - { id: P, qty: 100, price: 10.09, displayPrice: none }
        - { id: Down, qty: 100, price: 10.08, displayPrice: none }
      clauses: [iex.midpoint-peg, iex.offset-peg]
  - away: { bid: 10.12, ask: 10.11 }
  - expect:
      bids:
        - { id: M, qty: 100, price: 10.11, displayPrice: none }
        - { id: Up, qty: 100, price: 10.11, displayPrice: none }
        - { id: Down, qty: 100, price: 10.10, displayPrice: none }
        - { id: P, qty: 100, price: 10.10, displayPrice: none }
      clauses: [common.peg-follows, common.peg-locked, iex.peg-locked]
  - away: { bid: 10.12, ask: none }
  - buy: { id: Late, qty: 100, peg: midpoint }
  - expect: { cancelled: [M, Up, Down, P], rejected: [Late], clauses: [common.peg-no-quote] }

version: 1
title: The other reading of odd lots
description: They never add up to a quote, so the peg follows the away bid.
rulebooks: [iex@2022-10, iex@2023-01]
params: { oddLotsAddUp: false }
steps:
  - away: { bid: 10.00, ask: 10.10 }
  - buy: { id: A, qty: 60, price: 10.02 }
  - buy: { id: B, qty: 60, price: 10.02 }
  - buy: { id: P, qty: 100, peg: offset }
  - expect:
      bids:
        - { id: A, qty: 60, price: 10.02 }
        - { id: B, qty: 60, price: 10.02 }
        - { id: P, qty: 100, price: 10.00, displayPrice: none }

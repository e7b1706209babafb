version: 1
title: The short sale price test
description: >
  A short sale may not execute or be displayed at the NBB. One that was displayed above it first keeps its price
  when the NBB rises, and a hidden one does not.
rulebooks: [iex@2022-10, iex@2023-01]
steps:
  - away: { bid: 10.00, ask: 10.10 }
  - buy: { id: Bid, qty: 100, price: 10.02 }
  - ssr: on
  - sell: { id: Shown, qty: 100, price: 9.99, short: true }
  - sell: { id: Hidden, qty: 100, price: 9.99, displayQty: 0, short: true }
  - expect:
      trades: none
      asks: [{ id: Shown, qty: 100, price: 10.03 }, { id: Hidden, qty: 100, price: 10.03, displayPrice: none }]
      clauses: [iex.short-sale]
  - note: A long sale takes the bid, and the NBB falls to the away bid.
    sell: { id: Long, qty: 100, price: 10.02 }
  - expect:
      trades: [{ buy: Bid, sell: Long, qty: 100, price: 10.02 }]
      asks: [{ id: Shown, qty: 100, price: 10.01 }, { id: Hidden, qty: 100, price: 10.01, displayPrice: none }]
      clauses: [iex.short-sale-follows]
  - away: { bid: 10.04, ask: 10.10 }
  - buy: { id: Taker, qty: 100, price: 10.04 }
  - expect:
      trades: [{ buy: Taker, sell: Shown, qty: 100, price: 10.01 }]
      asks: [{ id: Hidden, qty: 100, price: 10.05, displayPrice: none }]
  - ssr: off
  - expect: { asks: [{ id: Hidden, qty: 100, price: 10.04, displayPrice: none }] }

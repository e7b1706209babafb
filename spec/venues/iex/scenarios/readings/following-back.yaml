version: 1
title: A re-priced order follows the market back
description: A displayed short sale keeps its price when the NBB rises to it.
rulebooks: [iex@2022-10, iex@2023-01]
steps:
  - away: { bid: 10.00, ask: 10.05 }
  - buy: { id: Slid, qty: 100, price: 10.08, displayQty: 0 }
  - expect: { clauses: [iex.slide-hidden-may-lock] }
  - away: { bid: 10.00, ask: 10.20 }
  - bands: { lower: 9.00, upper: 10.01 }
  - bands: { lower: 9.00, upper: 11.00 }
  - expect:
      bids: [{ id: Slid, qty: 100, price: 10.08, displayPrice: none }]
  - cancel: Slid
  - ssr: on
  - sell: { id: Short, qty: 100, price: 9.98, short: true }
  - away: { bid: 9.99, ask: 10.20 }
  - expect:
      asks: [{ id: Short, qty: 100, price: 10.00 }]
  - away: { bid: 10.03, ask: 10.20 }
  - expect:
      asks: [{ id: Short, qty: 100, price: 10.00 }]
      clauses: [iex.short-sale-follows-stands]

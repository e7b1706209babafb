version: 1
title: An odd lot does not make the NBB for a short sale
description: The 99 shares bid at 10.02 are above the NBB of 10.00, so a short sale may take them. This is our reading.
rulebooks: [iex@2022-10, iex@2023-01]
steps:
  - away: { bid: 10.00, ask: 10.10 }
  - ssr: on
  - buy: { id: Odd, qty: 99, price: 10.02 }
  - sell: { id: Short, qty: 100, price: 10.00, short: true }
  - expect:
      trades: [{ buy: Odd, sell: Short, qty: 99, price: 10.02 }]
      asks: [{ id: Short, qty: 1, price: 10.01 }]
      clauses: [iex.odd-lots]

version: 1
title: A short FOK that would lower the NBB
description: It cannot count on discretion, since the lower NBB lets it meet other orders first. Here one is its own.
rulebooks: [iex@2022-10, iex@2023-01]
steps:
  - away: { bid: 10.00, ask: 10.10 }
  - buy: { id: Odd, qty: 50, price: 10.02 }
  - buy: { id: Own, qty: 50, price: 10.01, account: x }
  - buy: { id: D, qty: 100, peg: discretionary }
  - ssr: on
  - sell: { id: F, qty: 100, price: 10.01, tif: fok, short: true, account: x, selfTrade: cancelNewest }
  - expect: { trades: none, cancelled: [F], clauses: [iex.short-sweep] }

version: 1
title: Two Discretionary Pegs meet at the midpoint
description: They came to rest during a determination, and meet when it is ended.
rulebooks: [iex@2022-10, iex@2023-01]
steps:
  - away: { bid: 10.10, ask: 10.13 }
  - cqi: { side: bid, price: 10.10 }
  - buy: { id: B, qty: 100, peg: discretionary }
  - sell: { id: S, qty: 100, peg: discretionary }
  - expect: { trades: none }
  - cqi: { t: 1ms, side: bid, price: none }
  - expect:
      trades: [{ buy: B, sell: S, qty: 100, price: 10.115 }]
      clauses: [iex.recheck-meets-discretion, iex.signal-replaced]

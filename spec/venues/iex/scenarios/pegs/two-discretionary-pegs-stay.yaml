version: 1
title: The other reading of a recheck
description: It takes only at working prices, so two resting pegs do not meet.
rulebooks: [iex@2022-10, iex@2023-01]
params: { recheckMeetsDiscretion: false }
steps:
  - away: { bid: 10.10, ask: 10.13 }
  - cqi: { side: bid, price: 10.10 }
  - buy: { id: B, qty: 100, peg: discretionary }
  - sell: { id: S, qty: 100, peg: discretionary }
  - expect: { trades: none }
  - cqi: { t: 1ms, side: bid, price: none }
  - expect:
      trades: none
      clauses: [iex.recheck-meets-discretion, iex.signal-replaced]

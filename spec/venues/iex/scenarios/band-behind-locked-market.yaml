version: 1
title: A band that moves while a slid buy stands its ground
description: No source says whether the new band makes the order slide again. We leave it, and hold no engine to that.
rulebooks: [iex@2022-10, iex@2023-01]
steps:
  - away: { bid: 10.00, ask: 10.05 }
  - buy: { id: A, qty: 100, price: 10.20 }
  - away: { bid: 10.00, ask: 10.03 }
  - bands: { lower: 9.00, upper: 10.10 }
  - expect: { bids: [{ id: A, qty: 100, price: 10.04 }], clauses: [iex.band-while-standing] }

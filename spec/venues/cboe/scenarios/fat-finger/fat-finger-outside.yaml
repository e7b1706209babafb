version: 1
title: Outside the regular session the fat finger buffers are doubled
description: No source says from which quote they are counted then.
rulebooks: [bzx-options@2022-09, bzx-options@2022-10, edgx-options@2022-10, edgx-options@2023-07]
steps:
  - session: closed
  - session: queuing
  - away: { bid: 0.80, ask: 0.90 }
  - buy: { id: Edge, qty: 1, price: 1.90 }
  - buy: { id: Past, qty: 1, price: 1.91 }
  - expect: { held: [Edge], rejected: [Past], clauses: [cboe.fat-finger-outside, cboe.fat-finger-outside-quote] }

version: 1
title: The close falls at the instant of a drill-through step
description: >
  Timers of one instant are one step, so the session has ended before the order could take the next offer. It makes no
  difference that the time of the close was announced after the order began to drill.
rulebooks: [bzx-options@2022-09, bzx-options@2022-10, edgx-options@2022-10, edgx-options@2023-07]
steps:
  - sell: { id: S1, qty: 1, price: 1.00 }
  - sell: { id: S2, qty: 1, price: 1.12, tif: gtc }
  - buy: { id: Drills, qty: 2, price: 1.12 }
  - expect: { trades: [{ buy: Drills, sell: S1, qty: 1, price: 1.00 }], bids: [{ id: Drills, qty: 1, price: 1.10 }] }
  - session: { phase: rth, closeAt: 1s }
  - at: 1s
  - expect: { trades: none, cancelled: [Drills], held: [S2], clauses: [cboe.unusual-session, cboe.drilling-at-close] }

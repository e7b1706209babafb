version: 1
title: The opening crosses the most volume at one price
description: >
  Ten contracts can trade from 1.04 to 1.05, and five elsewhere. Buyers are left over, so the higher price wins.
  What is left then enters in order of receipt.
rulebooks: [bzx-options@2022-09, bzx-options@2022-10, edgx-options@2022-10, edgx-options@2023-07]
steps:
  - session: closed
  - session: queuing
  - buy: { id: B1, qty: 8, price: 1.05 }
  - buy: { id: B2, qty: 5, price: 1.10 }
  - sell: { id: S1, qty: 5, price: 1.04 }
  - sell: { id: S2, qty: 5, price: 1.00 }
  - buy: { id: Ioc, qty: 1, price: 1.10, tif: ioc }
  - buy: { id: Fok, qty: 1, price: 1.10, tif: fok }
  - expect: { trades: none, held: [B1, B2, S1, S2], rejected: [Ioc, Fok], clauses: [cboe.queue, cboe.not-open] }
  - session: { phase: rth, collar: { bid: 0.90, ask: 1.20 } }
  - expect:
      trades: [{ buy: B2, sell: S2, qty: 5, price: 1.05 }, { buy: B1, sell: S1, qty: 5, price: 1.05 }]
      bids: [{ id: B1, qty: 3, price: 1.05 }]
      clauses: [cboe.opening-cross, cboe.opening-tie, cboe.opening-entry]

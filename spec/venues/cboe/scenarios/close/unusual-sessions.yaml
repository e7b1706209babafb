version: 1
title: A halt in mid-session, and an opening with no collar
description: >
  The sources cover neither. We queue even Day orders, and then enter them in order of receipt with no cross.
rulebooks: [bzx-options@2022-09, bzx-options@2022-10, edgx-options@2022-10, edgx-options@2023-07]
steps:
  - buy: { id: B, qty: 5, price: 1.05 }
  - session: queuing
  - sell: { id: S, qty: 5, price: 1.00 }
  - expect: { cancelled: none, held: [B, S] }
  - session: rth
  - expect: { trades: [{ buy: B, sell: S, qty: 5, price: 1.05 }], clauses: [cboe.unusual-session] }

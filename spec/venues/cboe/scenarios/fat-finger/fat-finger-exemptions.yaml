version: 1
title: The fat finger check on a sell, and who is exempt
description: A sell more than the buffer below the NBB is rejected. Stop-limits are exempt, and so are LOC orders after the BZX filing.
source: SR-CboeBZX-2022-049
rulebooks: [bzx-options@2022-09, bzx-options@2022-10, edgx-options@2022-10, edgx-options@2023-07]
steps:
  - away: { bid: 2.00, ask: 2.20 }
  - sell: { id: In, qty: 1, price: 1.50, tif: ioc }
  - sell: { id: Out, qty: 1, price: 1.49, tif: ioc }
  - sell: { id: Stop, qty: 1, price: 1.00, stopPrice: 1.50 }
  - expect: { rejected: [Out], held: [Stop], clauses: [cboe.fat-finger, cboe.fat-finger-exempt] }
  - sell: { id: Loc, qty: 1, price: 1.49, tif: close }
  - expect: { only: bzx-options@2022-09, rejected: [Loc], clauses: [cboe.fat-finger] }
  - expect:
      {
        only: [bzx-options@2022-10, edgx-options@2022-10, edgx-options@2023-07],
        held: [Stop, Loc],
        clauses: [cboe.close-exempt],
      }

version: 1
title: The NBBO width check at its minimum, its percentage and its maximum
description: >
  A market order is rejected when the NBBO is wider than its own midpoint, but $5 is always allowed and more than $10
  never is. Each pair is the widest market allowed, and then one tick wider.
source: SR-CboeEDGX-2023-048
rulebooks: [bzx-options@2022-09, bzx-options@2022-10, edgx-options@2022-10, edgx-options@2023-07]
steps:
  - away: { bid: 0.05, ask: 5.05 }
  - buy: { id: In, qty: 1, tif: ioc }
  - away: { bid: 0.04, ask: 5.05 }
  - buy: { id: Out, qty: 1, tif: ioc }
  - expect: { rejected: [Out], clauses: [cboe.width] }
  - away: { bid: 4.00, ask: 12.00 }
  - sell: { id: In, qty: 1, tif: ioc }
  - away: { bid: 4.00, ask: 12.05 }
  - sell: { id: Out, qty: 1, tif: ioc }
  - expect: { rejected: [Out], clauses: [cboe.width] }
  - away: { bid: 20.00, ask: 30.00 }
  - buy: { id: In, qty: 1, tif: ioc }
  - away: { bid: 20.00, ask: 30.05 }
  - buy: { id: Out, qty: 1, tif: ioc }
  - expect: { rejected: [Out], clauses: [cboe.width] }
  - note: The EDGX filing exempts stop and MOC orders. Limit orders were never checked.
    buy: { id: Stop, qty: 1, stopPrice: 40.00 }
  - buy: { id: Moc, qty: 1, tif: close }
  - buy: { id: Limit, qty: 1, price: 25.00 }
  - expect:
      {
        only: [bzx-options@2022-09, bzx-options@2022-10, edgx-options@2022-10],
        rejected: [Stop, Moc],
        clauses: [cboe.width],
      }
  - expect: { only: edgx-options@2023-07, rejected: none, held: [Stop, Moc], clauses: [cboe.width-exempt] }

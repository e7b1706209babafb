version: 1
title: Orders that are drilling when the regular session ends
description: >
  The Day order is cancelled, and the GTC order queues at its limit for the next day. That orders which are not
  drilling go the same way is our reading.
source: SR-CboeEDGX-2023-048
rulebooks: [bzx-options@2022-09, bzx-options@2022-10, edgx-options@2022-10, edgx-options@2023-07]
steps:
  - at: 15:59:59.5
  - away: { bid: 0.50, ask: 1.00 }
  - buy: { id: Day, qty: 1, price: 1.50 }
  - buy: { id: Gtc, qty: 1, price: 1.50, tif: gtc }
  - sell: { id: RestingDay, qty: 1, price: 2.00 }
  - sell: { id: RestingGtc, qty: 1, price: 2.00, tif: gtc }
  - at: 16:00:00
  - expect:
      cancelled: [Day, RestingDay]
      held: [Gtc, RestingGtc]
      clauses: [cboe.drilling-at-close, cboe.session-end, cboe.others-at-session-end]
  - away: { bid: 1.00, ask: 2.50 }
  - session: { t: 31h, phase: queuing }
  - session: { t: 33h, phase: rth, collar: { bid: 1.40, ask: 1.80 }, closeAt: 40h }
  - expect: { bids: [{ id: Gtc, qty: 1, price: 1.50 }], asks: [{ id: RestingGtc, qty: 1, price: 2.00 }] }

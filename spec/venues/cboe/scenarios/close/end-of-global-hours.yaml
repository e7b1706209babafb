version: 1
title: A market order that is drilling when global trading hours end
description: >
  It queues as a market order, so it trades in the opening cross far above its last drill-through price.
  A sale outside the regular session elects no stop.
source: SR-CboeEDGX-2023-048
rulebook: edgx-options@2023-07
steps:
  - session: closed
  - session: { t: 7h, phase: queuing }
  - session: { t: 08:30, phase: gth, collar: { bid: 0.90, ask: 1.10 } }
  - sell: { id: Stop, qty: 1, price: 2.90, stopPrice: 1.00 }
  - sell: { id: S1, qty: 1, price: 1.00 }
  - buy: { id: Market, qty: 2 }
  - session: queuing
  - expect:
      trades: [{ buy: Market, sell: S1, qty: 1, price: 1.00 }]
      held: [Market, Stop]
      bids: none
      clauses: [cboe.session-end]
  - sell: { id: S2, qty: 1, price: 2.00 }
  - session: { t: 09:30, phase: rth, collar: { bid: 1.90, ask: 2.10 } }
  - expect: { trades: [{ buy: Market, sell: S2, qty: 1, price: 2.00 }], held: [Stop] }

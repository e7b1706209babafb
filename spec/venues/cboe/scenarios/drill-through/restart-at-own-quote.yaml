version: 1
title: A sell rests here below the drill-through price
description: The NBO has changed, so the filing can be read to restart the process. We do not, and hold no engine to that.
rulebook: edgx-options@2023-07
steps:
  - away: { bid: 0.50, ask: 1.00 }
  - buy: { id: B, qty: 1, price: 1.40 }
  - away: { bid: 0.50, ask: 2.00 }
  - sell: { id: S, qty: 1, price: 1.02 }
  - expect:
      {
        bids: [{ id: B, qty: 1, price: 1.00 }],
        asks: [{ id: S, qty: 1, price: 1.02 }],
        clauses: [cboe.restart-own-quote],
      }

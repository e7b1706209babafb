version: 1
title: Stops elected by different trades of one sweep
description: The filing speaks of the same trigger. We treat one sweep as one trigger, and hold no engine to that.
rulebook: edgx-options@2023-07
steps:
  - sell: { id: S1, qty: 1, price: 1.00 }
  - sell: { id: S2, qty: 2, price: 1.05 }
  - sell: { id: S3, qty: 1, price: 1.30 }
  - buy: { id: A, qty: 1, price: 1.50, stopPrice: 1.00 }
  - buy: { id: B, qty: 1, price: 1.50, stopPrice: 1.05 }
  - buy: { id: Sweep, qty: 2, price: 1.05 }
  - expect: { bids: [{ id: B, qty: 1, price: 1.15 }], clauses: [cboe.mixed-triggers] }

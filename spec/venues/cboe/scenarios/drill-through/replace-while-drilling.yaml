version: 1
title: Replacing the only order in a process
description: >
  A reduction leaves it in the process. After any other replace we start it afresh from the NBO, since there is nothing
  left to join. No source settles that.
rulebook: edgx-options@2023-07
steps:
  - sell: { id: S1, qty: 1, price: 1.00 }
  - sell: { id: S2, qty: 1, price: 1.25 }
  - buy: { id: B, qty: 5, price: 1.50 }
  - replace: { t: 500ms, id: B, qty: 3 }
  - at: 1s
  - expect: { trades: [{ buy: B, sell: S1, qty: 1, price: 1.00 }], bids: [{ id: B, qty: 3, price: 1.20 }] }
  - replace: { id: B, qty: 4 }
  - expect:
      trades: [{ buy: B, sell: S2, qty: 1, price: 1.25 }]
      bids: [{ id: B, qty: 3, price: 1.35 }]
      clauses: [cboe.replace-alone]

version: 1
title: A re-price goes ahead during a later determination
description: The later determination does not move the order, so its count goes on. The filing is silent on what follows.
rulebook: iex@2023-01
steps:
  - away: { bid: 10.10, ask: 10.20 }
  - buy: { id: A, qty: 100, price: 10.10, dLimit: reprice }
  - cqi: { side: bid, price: 10.10 }
  - cqi: { t: 9ms, side: bid, price: 10.10 }
  - at: 10ms
  - expect: { bids: [{ id: A, qty: 100, price: 10.10 }], clauses: [iex.reprice-during-signal] }

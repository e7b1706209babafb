version: 1
title: A restart at a price with a smaller buffer
description: The filing does not say whether the buffer is looked up again. We keep the first, and hold no engine to that.
rulebook: edgx-options@2023-07
steps:
  - sell: { id: S, qty: 1, price: 5.05 }
  - buy: { id: B, qty: 2, price: 6.00 }
  - away: { bid: 4.00, ask: 4.90 }
  - away: { bid: 4.00, ask: 7.00 }
  - at: 1s
  - expect: { bids: [{ id: B, qty: 1, price: 5.10 }], clauses: [cboe.restart-buffer] }

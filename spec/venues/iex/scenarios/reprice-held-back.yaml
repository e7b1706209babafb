version: 1
title: The other reading of a re-price during a later determination
description: With the switch off, the order stays where it is. A cancel instruction is carried out either way.
rulebook: iex@2023-01
params: { repriceDuringSignal: false }
steps:
  - away: { bid: 10.10, ask: 10.20 }
  - buy: { id: A, qty: 100, price: 10.10, dLimit: reprice }
  - buy: { id: B, qty: 100, price: 10.10, dLimit: cancel }
  - cqi: { side: bid, price: 10.10 }
  - cqi: { t: 8000001ns, side: bid, price: 10.10 }
  - at: 1s
  - expect: { cancelled: [B], bids: [{ id: A, qty: 100, price: 10.09 }], clauses: [iex.reprice-during-signal] }

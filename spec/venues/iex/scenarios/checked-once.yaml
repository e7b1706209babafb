version: 1
title: An order at the NBB is left alone, and is not looked at again
description: Only an order strictly behind the NBB is cancelled or re-priced, and only the NBB at that instant counts.
source: SR-IEX-2022-10
rulebook: iex@2023-01
steps:
  - away: { bid: 10.10, ask: 10.20 }
  - buy: { id: A, qty: 100, price: 10.10, dLimit: cancel }
  - buy: { id: B, qty: 100, price: 10.10, dLimit: reprice }
  - cqi: { side: bid, price: 10.10 }
  - away: { t: 9999999ns, bid: 10.09, ask: 10.20 }
  - away: { t: 10ms, bid: 10.12, ask: 10.20 }
  - at: 1s
  - expect:
      cancelled: none
      bids: [{ id: A, qty: 100, price: 10.09 }, { id: B, qty: 100, price: 10.09 }]
      clauses: [iex.timer, iex.stay-adjusted]

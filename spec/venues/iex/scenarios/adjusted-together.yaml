version: 1
title: Orders adjusted together keep their time order, and never revert
description: >
  They go behind the order that was already at the new price. Among themselves the older comes first, though its
  price was worse.
source: SR-IEX-2022-10
rulebooks: [iex@2022-10, iex@2023-01]
steps:
  - away: { bid: 10.10, ask: 10.20 }
  - buy: { id: Older, qty: 100, price: 10.10, dLimit: stay }
  - buy: { id: Newer, qty: 100, price: 10.12, dLimit: stay }
  - buy: { id: There, qty: 100, price: 10.09, dLimit: stay }
  - cqi: { side: bid, price: 10.10 }
  - away: { t: 1s, bid: 10.15, ask: 10.25 }
  - expect:
      bids:
        - { id: There, qty: 100, price: 10.09 }
        - { id: Older, qty: 100, price: 10.09 }
        - { id: Newer, qty: 100, price: 10.09 }
      clauses: [iex.adjust-at-rest, iex.stay-adjusted]

version: 1
title: An order adjusted on arrival takes only at its adjusted price
description: The filing does not say whether the adjustment comes before the trade. We read it as coming first.
rulebooks: [iex@2022-10, iex@2023-01]
steps:
  - sell: { id: Cheap, qty: 100, price: 10.09, displayQty: 0 }
  - sell: { id: AtSignal, qty: 100, price: 10.10, displayQty: 0 }
  - cqi: { side: bid, price: 10.10 }
  - buy: { id: A, qty: 300, price: 10.12, dLimit: stay }
  - expect:
      trades: [{ buy: A, sell: Cheap, qty: 100, price: 10.09 }]
      bids: [{ id: A, qty: 200, price: 10.09 }]
      clauses: [iex.take-when-adjusted]

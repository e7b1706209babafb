version: 1
title: Away quotes off the tick, and at the top of the price range
description: >
  An order is only ever placed on a valid price, on the safe side of the away quote. A sell that would have to be placed
  above the highest price that venuespec handles is cancelled, as a buy below the lowest tick is.
rulebook: iex@2023-01
steps:
  - away: { bid: none, ask: 10.005 }
  - buy: { id: Shown, qty: 100, price: 10.10 }
  - buy: { id: Hidden, qty: 100, price: 10.10, displayQty: 0 }
  - expect:
      bids: [{ id: Shown, qty: 100, price: 10.00 }, { id: Hidden, qty: 100, price: 10.00, displayPrice: none }]
  - cancel: Shown
  - cancel: Hidden
  - away: { bid: 9999999.99, ask: none }
  - sell: { id: A, qty: 100, price: 10.00 }
  - away: { bid: 10000000, ask: none }
  - sell: { id: B, qty: 100, price: 10.00 }
  - expect:
      cancelled: [Shown, Hidden, B]
      asks: [{ id: A, qty: 100, price: 10000000 }]
      clauses: [common.no-valid-price]

version: 1
title: Stops enter before the aggressor rests
description: Both stops rest first, and the aggressor then takes the sell at its price.
rulebook: price-time
params: { stopsEnterFirst: true }
steps:
  - sell: { id: A, qty: 1, price: 10.00 }
  - buy: { id: BuyStop, qty: 1, price: 9.90, stopPrice: 10.00 }
  - sell: { id: SellStop, qty: 1, price: 9.95, stopPrice: 10.00 }
  - buy: { id: X, qty: 3, price: 10.00 }
  - expect:
      trades: [{ buy: X, sell: A, qty: 1, price: 10.00 }, { buy: X, sell: SellStop, qty: 1, price: 9.95 }]
      bids: [{ id: X, qty: 1, price: 10.00 }, { id: BuyStop, qty: 1, price: 9.90 }]
      clauses: [price-time.stop-elected-entry]

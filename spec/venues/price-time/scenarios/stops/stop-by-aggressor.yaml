version: 1
title: Only a buyer's trade elects a buy stop
description: A sell that trades at the stop price leaves it held.
rulebook: price-time
params: { stopTrigger: aggressor }
steps:
  - buy: { id: Stop, qty: 1, price: 9.00, stopPrice: 10.00 }
  - buy: { id: A, qty: 1, price: 10.00 }
  - sell: { id: B, qty: 2, price: 10.00 }
  - expect: { held: [Stop] }
  - buy: { id: C, qty: 1, price: 10.00 }
  - expect: { held: none, bids: [{ id: Stop, qty: 1, price: 9.00 }] }

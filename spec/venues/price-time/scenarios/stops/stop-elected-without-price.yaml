version: 1
title: A stop with no price to compare with is elected at once
description: After the first trade, stops wait as usual.
rulebook: price-time
params: { stopWithoutPrice: elect }
steps:
  - sell: { id: A, qty: 5, price: 10.00 }
  - buy: { id: First, qty: 1, stopPrice: 11.00 }
  - buy: { id: Second, qty: 1, stopPrice: 11.00 }
  - expect: { trades: [{ buy: First, sell: A, qty: 1, price: 10.00 }], held: [Second] }

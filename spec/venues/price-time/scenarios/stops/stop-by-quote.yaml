version: 1
title: The best offer elects a buy stop
description: A cancel can do it, with no trade. With no offer the stop waits.
rulebook: price-time
params: { stopTrigger: quote }
steps:
  - buy: { id: Stop, qty: 1, stopPrice: 10.01 }
  - sell: { id: Near, qty: 1, price: 10.00 }
  - sell: { id: Far, qty: 5, price: 10.01 }
  - expect: { held: [Stop], clauses: [price-time.stop-held-no-price] }
  - cancel: Near
  - expect: { trades: [{ buy: Stop, sell: Far, qty: 1, price: 10.01 }], clauses: [price-time.stop-elected] }

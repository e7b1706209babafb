version: 1
title: Conventions on which sound engines differ
description: Here a reduction loses priority, the last trade before a stop arrives can elect it, and the tick is five cents.
rulebook: price-time
params: { reduceKeepsPriority: false, stopSeesEarlierTrade: true, tick: 0.05 }
steps:
  - sell: { id: A, qty: 10, price: 10.05 }
  - sell: { id: B, qty: 10, price: 10.05 }
  - sell: { id: Penny, qty: 10, price: 10.06 }
  - buy: { id: PennyStop, qty: 10, stopPrice: 10.06 }
  - replace: { id: A, qty: 9 }
  - buy: { id: Taker, qty: 1, price: 10.05 }
  - buy: { id: Elected, qty: 2, stopPrice: 10.05 }
  - buy: { id: Waits, qty: 2, stopPrice: 10.10 }
  - expect:
      rejected: [Penny, PennyStop]
      trades: [{ buy: Taker, sell: B, qty: 1, price: 10.05 }, { buy: Elected, sell: B, qty: 2, price: 10.05 }]
      held: [Waits]

version: 1
title: A post-only order may cross a non-displayed one
description: Only a displayed order within its limit rejects it.
rulebook: price-time
params: { postOnlyMeetsHidden: cross }
steps:
  - sell: { id: Hidden, qty: 5, price: 10.00, displayQty: 0 }
  - sell: { id: Shown, qty: 5, price: 10.02 }
  - buy: { id: Crosses, qty: 5, price: 10.01, postOnly: true }
  - buy: { id: TooFar, qty: 5, price: 10.02, postOnly: true }
  - expect: { trades: none, rejected: [TooFar], bids: [{ id: Crosses, qty: 5, price: 10.01 }] }

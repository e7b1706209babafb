version: 1
title: The other reading of an ALO's reserve
description: The filing's "any untraded quantity" may cover the reserve. With this switch it steps back with its child.
rulebooks: [nyse-american@2023-10, nyse-national@2023-10]
params: { aloReserveStepsBack: true }
steps:
  - buy: { id: B, qty: 100, price: 10.05 }
  - sell: { id: R, qty: 300, price: 10.05, displayQty: 100, alo: true }
  - expect:
      trades: none
      asks: [{ id: R, qty: 100, price: 10.06 }, { id: R, qty: 200, price: 10.06, displayPrice: none }]

version: 1
title: Cancels, replaces and ids on every venue
description: >
  Only a replace that lowers the size keeps its place. A refused request leaves the book as it was.
rulebooks:
  - price-time
  - iex@2022-10
  - iex@2023-01
  - bzx-options@2022-09
  - bzx-options@2022-10
  - edgx-options@2022-10
  - edgx-options@2023-07
  - nyse-american@2023-09
  - nyse-american@2023-10
  - nyse-national@2023-09
  - nyse-national@2023-10
steps:
  - buy: { id: A, qty: 200, price: 2.00 }
  - buy: { id: B, qty: 200, price: 2.00 }
  - buy: { id: C, qty: 200, price: 2.00 }
  - replace: { id: A, qty: 199 }
  - replace: { id: B, qty: 201 }
  - expect:
      bids: [{ id: A, qty: 199, price: 2.00 }, { id: C, qty: 200, price: 2.00 }, { id: B, qty: 201, price: 2.00 }]
      clauses: [common.reduce, common.reduce-state, common.replace, common.replace-instructions]
  - note: A is live, so its id is refused. The next two prices are off the tick.
    sell: { id: A, qty: 100, price: 2.05 }
  - sell: { id: D, qty: 100, price: 2.055 }
  - replace: { id: C, price: 2.005 }
  - expect:
      rejected: [A, C, D]
      bids: [{ id: A, qty: 199, price: 2.00 }, { id: C, qty: 200, price: 2.00 }, { id: B, qty: 201, price: 2.00 }]
      asks: none
      clauses: [common.duplicate-id, common.off-tick, common.refused-replace]
  - cancel: C
  - cancel: C
  - replace: { id: Never, qty: 100 }
  - expect: { cancelled: [C], rejected: [C, Never], clauses: [common.cancel, common.unknown-order] }
  - note: No source settles a replace that changes nothing. We send it to the back.
    replace: { id: A, qty: 199, price: 2.00 }
  - expect:
      bids: [{ id: B, qty: 201, price: 2.00 }, { id: A, qty: 199, price: 2.00 }]
      clauses: [common.replace-unchanged]
  - note: C has finished, so its id is free. A replace that reaches it trades like a new order.
    sell: { id: C, qty: 100, price: 2.02 }
  - replace: { id: A, qty: 150, price: 2.03 }
  - expect:
      trades: [{ buy: A, sell: C, qty: 100, price: 2.02 }]
      bids: [{ id: A, qty: 50, price: 2.03 }, { id: B, qty: 201, price: 2.00 }]

version: 1
title: A market sell that became a limit order is replaced
description: >
  A replace keeps the order's instructions, which were those of a market order. So where market orders do not drill, its
  remainder is cancelled. It could as well stay a limit order, and we hold no engine to either.
rulebooks: [bzx-options@2022-09, bzx-options@2022-10, edgx-options@2022-10]
steps:
  - away: { bid: none, ask: 0.50 }
  - sell: { id: First, qty: 1 }
  - sell: { id: Second, qty: 1 }
  - away: { bid: 0.50, ask: none }
  - replace: { id: Second, qty: 2 }
  - expect: { cancelled: [Second], clauses: [cboe.replace-market] }

version: 1
title: Replacing a market order that rests
description: >
  The order is the only offer. We check its replacement as if it had gone, so the replace is refused for want of an
  offer and the order stays. No source settles this.
rulebooks: [bzx-options@2022-09, bzx-options@2022-10, edgx-options@2022-10, edgx-options@2023-07]
steps:
  - away: { bid: none, ask: 0.50 }
  - sell: { id: M, qty: 1 }
  - away: { bid: none, ask: none }
  - replace: { id: M, qty: 2 }
  - expect: { rejected: [M], cancelled: none, asks: [{ id: M, qty: 1, price: 0.01 }], clauses: [cboe.replace-market] }

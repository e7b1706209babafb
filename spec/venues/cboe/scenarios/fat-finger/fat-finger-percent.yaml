version: 1
title: The 4% fat finger buffer is 4% of the order's limit
description: This is our reading. Of the NBO it would be 8.00, and both orders would be rejected.
rulebooks: [bzx-options@2022-09, bzx-options@2022-10, edgx-options@2022-10, edgx-options@2023-07]
steps:
  - away: { bid: none, ask: 200.00 }
  - buy: { id: In, qty: 1, price: 208.30, tif: ioc }
  - buy: { id: Out, qty: 1, price: 208.35, tif: ioc }
  - expect: { cancelled: [In], rejected: [Out], clauses: [cboe.fat-finger-percent] }

version: 1
title: Every order is re-priced before any of them trades
description: >
  The away market jumps above a hidden sell. If the slid buy moved first it would meet that sell at 10.06,
  below the new away bid. Both are lifted, so they trade at the price of the one that re-enters first.
rulebooks: [iex@2022-10, iex@2023-01]
steps:
  - away: { bid: 10.00, ask: 10.05 }
  - buy: { id: Buy, qty: 100, price: 10.20 }
  - sell: { id: Sell, qty: 100, price: 10.06, displayQty: 0 }
  - away: { bid: 10.10, ask: 10.15 }
  - expect: { trades: [{ buy: Buy, sell: Sell, qty: 100, price: 10.14 }] }

version: 1
title: The other readings of price sliding
description: A re-priced order stays where it was put, and a short sale always clears the NBB.
rulebooks: [iex@2022-10, iex@2023-01]
params: { followsAwayQuote: false, followsBand: false, shortSaleFollowsNbb: false, displayedShortSaleStands: false }
steps:
  - away: { bid: 10.00, ask: 10.05 }
  - buy: { id: Slid, qty: 100, price: 10.08, displayQty: 0 }
  - away: { bid: 10.00, ask: 10.20 }
  - bands: { lower: 9.00, upper: 10.01 }
  - bands: { lower: 9.00, upper: 11.00 }
  - expect:
      bids: [{ id: Slid, qty: 100, price: 10.01, displayPrice: none }]
  - cancel: Slid
  - ssr: on
  - sell: { id: Short, qty: 100, price: 9.98, short: true }
  - away: { bid: 9.99, ask: 10.20 }
  - expect:
      asks: [{ id: Short, qty: 100, price: 10.01 }]
  - away: { bid: 10.03, ask: 10.20 }
  - expect:
      asks: [{ id: Short, qty: 100, price: 10.04 }]

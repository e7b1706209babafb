version: 1
title: Ninety days pass in one event while orders drill
description: >
  Each period is played in turn. The Day market order drills up to the highest price and is cancelled at the first close.
  The GTC order reaches its limit, and queues at that close.
rulebook: edgx-options@2023-07
params: { drillMaxPrice: 50.00 }
steps:
  - sell: { id: Near, qty: 1, price: 1.00 }
  - sell: { id: Far, qty: 1, price: 40.00, tif: gtc }
  - sell: { id: Beyond, qty: 1, price: 50.05, tif: gtc }
  - buy: { id: Market, qty: 3 }
  - buy: { id: Gtc, qty: 2, price: 1.50, tif: gtc }
  - buy: { id: Gtd, qty: 1, price: 1.40, tif: gtd, expireAt: 1080h }
  - at: 2160h
  - expect:
      trades: [{ buy: Market, sell: Near, qty: 1, price: 1.00 }, { buy: Market, sell: Far, qty: 1, price: 40.00 }]
      cancelled: [Market, Gtd]
      held: [Gtc, Beyond]
      bids: none
      asks: none
      clauses: [cboe.drill-step, cboe.boundary, common.expire]

version: 1
title: Ties go to the last trade
description: What is left over plays no part.
rulebook: price-time
params: { auctionTie: last-trade }
steps:
  - note: Nothing is left over at either limit, and there has been no trade.
    session: queuing
  - buy: { id: A, qty: 1, price: 10.09 }
  - sell: { id: B, qty: 1, price: 10.05 }
  - session: rth
  - expect: { trades: [{ buy: A, sell: B, qty: 1, price: 10.05 }], clauses: [price-time.auction-tie] }
  - note: Nothing is left over, and the last trade is above both limits.
    session: queuing
  - buy: { id: C, qty: 1, price: 10.02 }
  - sell: { id: D, qty: 1, price: 10.00 }
  - session: rth
  - expect: { trades: [{ buy: C, sell: D, qty: 1, price: 10.02 }] }
  - note: Buys are left over at both limits, and the last trade is below both.
    session: queuing
  - buy: { id: E, qty: 2, price: 10.12 }
  - sell: { id: F, qty: 1, price: 10.10 }
  - session: rth
  - expect: { trades: [{ buy: E, sell: F, qty: 1, price: 10.10 }] }

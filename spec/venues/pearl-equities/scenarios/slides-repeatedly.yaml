version: 1
title: Under multiple sliding orders follow the offer, and an odd lot slides back
description: The older order enters first and takes the sell, though its limit is lower.
rulebook: pearl-equities
params: { priceSliding: multiple-display }
steps:
  - away: { bid: 9.90, ask: 10.00 }
  - sell: { id: S, qty: 100, price: 10.02 }
  - buy: { id: Older, qty: 100, price: 10.03 }
  - buy: { id: Newer, qty: 50, price: 10.05 }
  - away: { bid: 9.90, ask: none }
  - expect:
      trades: [{ buy: Older, sell: S, qty: 100, price: 10.02 }]
      bids: [{ id: Newer, qty: 50, price: 10.05 }]
      clauses: [common.reenter, common.no-trade-through]
  - away: { bid: 9.90, ask: 10.02 }
  - expect: { bids: [{ id: Newer, qty: 50, price: 10.02, displayPrice: 10.01 }], clauses: [pearl-equities.odd-lot] }

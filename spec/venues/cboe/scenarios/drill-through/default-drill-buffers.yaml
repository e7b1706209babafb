version: 1
title: The default drill-through buffer at each edge of its tiers
description: >
  Each time a buy takes the only offer, and the rest of it is displayed one buffer above that offer.
  The reference price picks the tier, and a tier includes its upper edge.
source: Cboe US Options Binary Order Entry specification
rulebooks: [bzx-options@2022-09, bzx-options@2022-10, edgx-options@2022-10, edgx-options@2023-07]
steps:
  - sell: { id: S, qty: 1, price: 1.99 }
  - buy: { id: B, qty: 2, price: 2.40 }
  - expect: { bids: [{ id: B, qty: 1, price: 2.09 }] }
  - cancel: B
  - sell: { id: S, qty: 1, price: 2.00 }
  - buy: { id: B, qty: 2, price: 2.40 }
  - expect: { bids: [{ id: B, qty: 1, price: 2.10 }] }
  - cancel: B
  - sell: { id: S, qty: 1, price: 5.00 }
  - buy: { id: B, qty: 2, price: 5.50 }
  - expect: { bids: [{ id: B, qty: 1, price: 5.10 }] }
  - cancel: B
  - sell: { id: S, qty: 1, price: 5.05 }
  - buy: { id: B, qty: 2, price: 5.50 }
  - expect: { bids: [{ id: B, qty: 1, price: 5.25 }] }
  - cancel: B
  - sell: { id: S, qty: 1, price: 10.00 }
  - buy: { id: B, qty: 2, price: 11.00 }
  - expect: { bids: [{ id: B, qty: 1, price: 10.20 }] }
  - cancel: B
  - sell: { id: S, qty: 1, price: 10.05 }
  - buy: { id: B, qty: 2, price: 11.00 }
  - expect: { bids: [{ id: B, qty: 1, price: 10.25 }] }
  - cancel: B
  - sell: { id: S, qty: 1, price: 20.00 }
  - buy: { id: B, qty: 2, price: 21.00 }
  - expect: { bids: [{ id: B, qty: 1, price: 20.20 }] }
  - cancel: B
  - sell: { id: S, qty: 1, price: 20.05 }
  - buy: { id: B, qty: 2, price: 21.00 }
  - expect: { bids: [{ id: B, qty: 1, price: 20.35 }] }
  - cancel: B
  - sell: { id: S, qty: 1, price: 50.00 }
  - buy: { id: B, qty: 2, price: 51.00 }
  - expect: { bids: [{ id: B, qty: 1, price: 50.30 }] }
  - cancel: B
  - sell: { id: S, qty: 1, price: 50.05 }
  - buy: { id: B, qty: 2, price: 51.00 }
  - expect: { bids: [{ id: B, qty: 1, price: 50.45 }] }
  - cancel: B
  - sell: { id: S, qty: 1, price: 100.00 }
  - buy: { id: B, qty: 2, price: 101.00 }
  - expect: { bids: [{ id: B, qty: 1, price: 100.40 }] }
  - cancel: B
  - sell: { id: S, qty: 1, price: 100.05 }
  - buy: { id: B, qty: 2, price: 101.00 }
  - expect: { bids: [{ id: B, qty: 1, price: 100.55 }] }

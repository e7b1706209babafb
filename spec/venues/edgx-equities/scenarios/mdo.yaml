version: 1
title: A Midpoint Discretionary Order
description: It works at the NBB plus its offset, and has discretion up to the midpoint.
rulebook: edgx-equities
steps:
  - away: { bid: 10.10, ask: 10.15 }
  - sell: { id: Inside, qty: 100, price: 10.12, displayQty: 0 }
  - buy: { id: M, qty: 300, peg: midpointDiscretionary }
  - buy: { id: Up, qty: 100, peg: midpointDiscretionary, pegOffset: 4 }
  - expect:
      trades: [{ buy: M, sell: Inside, qty: 100, price: 10.12 }]
      bids:
        - { id: Up, qty: 100, price: 10.125, displayPrice: none }
        - { id: M, qty: 200, price: 10.10, displayPrice: none }
      clauses: [edgx-equities.mdo, common.discretion-on-arrival]
  - sell: { id: A, qty: 200, price: 10.11 }
  - sell: { id: B, qty: 100, price: 10.13, tif: ioc }
  - expect:
      trades: [{ buy: Up, sell: A, qty: 100, price: 10.125 }, { buy: M, sell: A, qty: 100, price: 10.11 }]
      cancelled: [B]
      clauses: [common.discretion, common.discretion-last, common.discretion-price]
  - away: { bid: 10.12, ask: 10.11 }
  - expect:
      bids: [{ id: M, qty: 100, price: 10.11, displayPrice: none }]
      clauses: [common.peg-follows, common.peg-locked]
  - buy: { id: Ioc, qty: 100, peg: midpointDiscretionary, tif: ioc }
  - buy: { id: Plain, qty: 100, price: 10.00, qdp: true }
  - away: { bid: none, ask: 10.11 }
  - expect:
      rejected: [Ioc, Plain]
      cancelled: [M]
      clauses: [edgx-equities.mdo-terms, common.peg-unsuited, common.peg-no-quote]

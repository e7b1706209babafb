version: 1
title: Quote Depletion Protection
description: It starts in mid-sweep, starts again, and is over at exactly two milliseconds.
rulebook: edgx-equities
steps:
  - away: { bid: 10.10, ask: 10.14 }
  - buy: { id: Q, qty: 500, peg: midpointDiscretionary, qdp: true }
  - buy: { id: L, qty: 200, price: 10.10 }
  - sell: { id: A, qty: 100, price: 10.10 }
  - note: A round lot is still displayed.
    sell: { id: B, qty: 100, price: 10.12 }
  - expect:
      trades: [{ buy: L, sell: A, qty: 100, price: 10.10 }, { buy: Q, sell: B, qty: 100, price: 10.12 }]
      bids: [{ id: L, qty: 100, price: 10.10 }, { id: Q, qty: 400, price: 10.09, displayPrice: none }]
      clauses: [edgx-equities.mdo-offset]
  - note: Taking the rest of the bid would start QDP, so a FOK cannot count on discretion.
    sell: { id: Fok, qty: 200, price: 10.10, tif: fok }
  - sell: { id: C, qty: 1, price: 10.10 }
  - sell: { t: 1ms, id: D, qty: 200, price: 10.10, tif: ioc }
  - sell: { t: 2999999ns, id: E, qty: 100, price: 10.12, tif: ioc }
  - sell: { t: 3ms, id: F, qty: 100, price: 10.12, tif: ioc }
  - expect:
      trades:
        - { buy: L, sell: C, qty: 1, price: 10.10 }
        - { buy: L, sell: D, qty: 99, price: 10.10 }
        - { buy: Q, sell: F, qty: 100, price: 10.12 }
      cancelled: [Fok, D, E]
      clauses: [edgx-equities.qdp, edgx-equities.qdp-trigger, edgx-equities.qdp-period]

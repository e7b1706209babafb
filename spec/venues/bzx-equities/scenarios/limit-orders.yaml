version: 1
title: Limit orders and requests
description: With no discretion in play, they go as on any book.
rulebook: bzx-equities
steps:
  - buy: { id: H, qty: 100, price: 10.00, displayQty: 0 }
  - buy: { id: A, qty: 200, price: 10.00 }
  - expect:
      bids: [{ id: A, qty: 200, price: 10.00 }, { id: H, qty: 100, price: 10.00, displayPrice: none }]
      clauses: [common.accept, common.rest, common.hidden, common.priority-display]
  - buy: { id: A, qty: 100, price: 9.00 }
  - replace: { id: A, price: 10.001 }
  - expect: { rejected: [A, A], clauses: [common.duplicate-id, common.off-tick, common.refused-replace] }
  - cancel: Z
  - sell: { id: Iso, qty: 100, price: 10.00, iso: true }
  - expect: { rejected: [Z, Iso], clauses: [common.unknown-order, common.iso-terms] }
  - replace: { id: A, qty: 100 }
  - expect: { clauses: [common.reduce, common.reduce-state] }
  - replace: { id: A, qty: 100 }
  - expect: { clauses: [common.replace, common.replace-instructions, common.replace-unchanged] }
  - cancel: H
  - sell: { id: Fok, qty: 101, price: 10.00, tif: fok }
  - expect: { cancelled: [H, Fok], clauses: [common.cancel, common.fok] }
  - away: { bid: 10.01, ask: 10.10 }
  - sell: { id: Market, qty: 100 }
  - expect: { cancelled: [Market], clauses: [common.market, common.no-trade-through] }
  - sell: { id: Sweep, qty: 150, price: 10.00, tif: ioc, iso: true }
  - expect: { trades: [{ buy: A, sell: Sweep, qty: 100, price: 10.00 }], cancelled: [Sweep] }
  - buy: { id: B, qty: 100, price: 10.02 }
  - sell: { id: S, qty: 150, price: 10.01, tif: ioc, iso: true }
  - expect:
      trades: [{ buy: B, sell: S, qty: 100, price: 10.02 }]
      clauses:
        - common.iso
        - common.ioc
        - common.priority
        - common.priority-price
        - common.trade
        - common.trade-limit
        - common.trade-quantity
        - common.trade-match

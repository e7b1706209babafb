version: 1
title: Orders and requests that need no sliding
description: These go as on any book.
rulebook: pearl-equities
steps:
  - buy: { id: A, qty: 200, price: 10.00 }
  - buy: { id: B, qty: 100, price: 10.00 }
  - buy: { id: A, qty: 100, price: 9.00 }
  - buy: { id: Off, qty: 100, price: 10.001 }
  - cancel: Unknown
  - replace: { id: A, price: 10.001 }
  - sell: { id: DayIso, qty: 100, price: 10.00, iso: true }
  - expect:
      rejected: [A, Off, Unknown, A, DayIso]
      clauses:
        [
          common.accept,
          common.rest,
          common.duplicate-id,
          common.off-tick,
          common.unknown-order,
          common.refused-replace,
          common.iso-terms,
        ]
  - replace: { id: A, qty: 100 }
  - expect:
      {
        bids: [{ id: A, qty: 100, price: 10.00 }, { id: B, qty: 100, price: 10.00 }],
        clauses: [common.reduce, common.reduce-state],
      }
  - replace: { id: A, qty: 100 }
  - expect:
      bids: [{ id: B, qty: 100, price: 10.00 }, { id: A, qty: 100, price: 10.00 }]
      clauses: [common.replace, common.replace-instructions, common.replace-unchanged]
  - sell: { id: Fok, qty: 201, price: 10.00, tif: fok }
  - away: { bid: 10.01, ask: 10.10 }
  - sell: { id: Market, qty: 100 }
  - cancel: A
  - sell: { id: Sweep, qty: 150, price: 10.00, tif: ioc, iso: true }
  - expect:
      trades: [{ buy: B, sell: Sweep, qty: 100, price: 10.00 }]
      cancelled: [Fok, Market, A, Sweep]
      clauses:
        [
          common.fok,
          common.market,
          common.cancel,
          common.iso,
          common.ioc,
          common.trade,
          common.trade-limit,
          common.trade-quantity,
          common.trade-match,
          common.priority,
          common.priority-price,
        ]

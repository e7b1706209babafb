version: 1
title: Pegs and minimums that IEX rejects
description: Some instructions do not go together.
rulebooks: [iex@2022-10, iex@2023-01]
steps:
  - away: { bid: 10.10, ask: 10.14 }
  - buy: { id: Iso, qty: 100, price: 10.12, peg: midpoint, tif: ioc, iso: true }
  - buy: { id: DLimit, qty: 100, price: 10.12, peg: primary, dLimit: stay }
  - buy: { id: Ioc, qty: 100, peg: offset, tif: ioc }
  - buy: { id: Offset, qty: 100, peg: primary, pegOffset: 1 }
  - expect: { rejected: [Iso, DLimit, Ioc, Offset], clauses: [iex.peg-terms, common.peg-unsuited] }
  - buy: { id: Shown, qty: 100, price: 10.10, minQty: 100 }
  - buy: { id: Fok, qty: 100, tif: fok, minQty: 100 }
  - buy: { id: Above, qty: 100, minQty: 101 }
  - buy: { id: Method, qty: 100, minQtyMethod: composite }
  - expect: { rejected: [Shown, Fok, Above, Method], clauses: [iex.min-qty-terms, iex.min-qty-unsuited] }

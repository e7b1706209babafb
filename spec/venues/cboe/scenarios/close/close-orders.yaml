version: 1
title: Close orders enter three minutes before the close
description: >
  They enter in order of receipt and share one reference, so the second does not reach the 1.30 offer at once.
  What is left at the close is cancelled.
source: SR-CboeBZX-2022-049
rulebooks: [bzx-options@2022-09, bzx-options@2022-10, edgx-options@2022-10, edgx-options@2023-07]
steps:
  - sell: { id: S1, qty: 1, price: 1.00 }
  - sell: { id: S2, qty: 1, price: 1.30 }
  - buy: { id: Moc, qty: 1, tif: close }
  - buy: { id: Loc, qty: 2, price: 1.35, tif: close }
  - at: 15:56:59.999999999
  - expect: { trades: none, held: [Moc, Loc], clauses: [cboe.close-held] }
  - at: 15:57:00
  - expect:
      trades: [{ buy: Moc, sell: S1, qty: 1, price: 1.00 }]
      bids: [{ id: Loc, qty: 2, price: 1.10 }]
      clauses: [cboe.share-at-close]
  - at: 15:59:59.999999999
  - expect: { trades: [{ buy: Loc, sell: S2, qty: 1, price: 1.30 }], bids: [{ id: Loc, qty: 1, price: 1.35 }] }
  - at: 16:00:00
  - expect: { cancelled: [Loc], bids: none, clauses: [cboe.close-cancels] }

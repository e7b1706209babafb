version: 1
title: Limit Up-Limit Down bands
description: A sell below the lower band is re-priced to it and follows it back. Not even an ISO takes outside the bands.
rulebooks: [iex@2022-10, iex@2023-01]
steps:
  - buy: { id: Outside, qty: 100, price: 9.49 }
  - buy: { id: AtBand, qty: 100, price: 9.50 }
  - bands: { lower: 9.50, upper: 10.50 }
  - sell: { id: Market, qty: 200 }
  - sell: { id: Iso, qty: 100, price: 9.00, tif: ioc, iso: true }
  - expect:
      trades: [{ buy: AtBand, sell: Market, qty: 100, price: 9.50 }]
      cancelled: [Market, Iso]
      clauses: [iex.take-within-bands]
  - cancel: Outside
  - sell: { id: A, qty: 100, price: 9.40 }
  - expect: { asks: [{ id: A, qty: 100, price: 9.50 }], clauses: [iex.bands] }
  - bands: { lower: 9.60, upper: 10.60 }
  - expect: { asks: [{ id: A, qty: 100, price: 9.60 }] }
  - away: { bid: 9.44, ask: 9.70 }
  - note: On its way back the order meets the away bid, and is slid.
    bands: { lower: 9.30, upper: 10.30 }
  - expect: { asks: [{ id: A, qty: 100, price: 9.45 }], clauses: [iex.follow-band] }

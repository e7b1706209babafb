version: 1
title: The close
description: Day orders go, held ones too. The others keep their places, and can be cancelled or reduced.
rulebook: price-time
steps:
  - buy: { id: Gtc, qty: 2, price: 10.00, tif: gtc }
  - buy: { id: Day, qty: 1, price: 10.00 }
  - buy: { id: Gtd, qty: 1, price: 10.00, tif: gtd, expireAt: "23:00" }
  - buy: { id: Unwanted, qty: 1, price: 10.00, tif: gtc }
  - sell: { id: Stop, qty: 1, stopPrice: 9.00 }
  - session: closed
  - expect: { cancelled: [Day, Stop], clauses: [price-time.day-expiry] }
  - sell: { id: Late, qty: 1, price: 10.00, tif: gtc }
  - replace: { id: Gtd, qty: 5 }
  - replace: { id: Gtc, qty: 1 }
  - cancel: Unwanted
  - session: rth
  - expect:
      rejected: [Late, Gtd]
      cancelled: [Unwanted]
      bids: [{ id: Gtc, qty: 1, price: 10.00 }, { id: Gtd, qty: 1, price: 10.00 }]
      clauses: [price-time.closed]

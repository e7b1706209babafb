version: 1
title: The close falls at the instant that the last period ends
description: >
  The end of the period would cancel the GTC order, and the close would queue it. No source says which goes first. We let
  it queue, and hold no engine to that.
rulebook: bzx-options@2022-09
steps:
  - at: 15:59:55
  - sell: { id: S, qty: 1, price: 2.00 }
  - buy: { id: Gtc, qty: 2, price: 2.75, tif: gtc }
  - at: 16:00:00
  - expect: { cancelled: none, held: [Gtc], clauses: [cboe.session-end, cboe.close-at-step] }

version: 1
title: An order priced exactly at the running process
description: >
  The filing does not say whether it joins. We read it as joining.
  An order one tick short does not.
rulebook: edgx-options@2023-07
steps:
  - buy: { id: B, qty: 1, price: 2.00 }
  - sell: { id: Drills, qty: 2, price: 1.50 }
  - sell: { id: Equal, qty: 1, price: 1.90 }
  - sell: { id: Short, qty: 1, price: 1.91 }
  - note: A restart moves every order in the process, which shows who is in it.
    away: { bid: 1.95, ask: 2.50 }
  - expect:
      asks:
        [{ id: Short, qty: 1, price: 1.91 }, { id: Drills, qty: 1, price: 1.96 }, { id: Equal, qty: 1, price: 1.96 }]
      clauses: [cboe.join-at-limit, cboe.short-of-process]

version: 1
title: The PBO rises over an ALO that has stepped back and is locked there
description: >
  Paragraph (E) could be read to make the ALO take the sell that locks it. Its prices come out unchanged, so we do not lift
  it. Once a displayed sell locks it, its limit crosses the best Priority 2 sell, and it takes both. We hold no engine to either.
rulebooks: [nyse-american@2023-09, nyse-american@2023-10, nyse-national@2023-09, nyse-national@2023-10]
steps:
  - away: { bid: none, ask: 10.05 }
  - sell: { id: AtLimit, qty: 100, price: 10.01 }
  - buy: { id: Buy, qty: 300, price: 10.01, displayQty: 0, alo: true }
  - sell: { id: Hidden, qty: 100, price: 10.00, displayQty: 0, alo: true }
  - away: { bid: none, ask: 10.06 }
  - expect: { trades: none, clauses: [nyse.alo-locked-behind] }
  - sell: { id: Displayed, qty: 100, price: 10.00, alo: true }
  - away: { bid: none, ask: 10.07 }
  - expect:
      trades:
        - { buy: Buy, sell: Displayed, qty: 100, price: 10.00 }
        - { buy: Buy, sell: Hidden, qty: 100, price: 10.00 }
      clauses: [nyse.alo-locked-behind]

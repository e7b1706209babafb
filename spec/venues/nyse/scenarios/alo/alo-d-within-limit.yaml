version: 1
title: An ALO is never priced past its limit, (e)(2)(D)
description: The PBO rises far above the limit, and the order follows only as far as the limit.
source: SR-NYSEAMER-2023-56
rulebooks: [nyse-american@2023-09, nyse-american@2023-10, nyse-national@2023-09, nyse-national@2023-10]
steps:
  - away: { bid: 10.00, ask: 10.05 }
  - buy: { id: Alo, qty: 100, price: 10.07, alo: true }
  - away: { bid: 10.00, ask: 10.20 }
  - expect: { bids: [{ id: Alo, qty: 100, price: 10.07 }], clauses: [nyse.alo-within-limit] }

version: 1
title: Equity ticks on each side of one dollar
description: The tick is $0.0001 below a dollar and $0.01 from it, so one tick below 1.00 is 0.9999.
rulebooks:
  - iex@2022-10
  - iex@2023-01
  - nyse-american@2023-09
  - nyse-american@2023-10
  - nyse-national@2023-09
  - nyse-national@2023-10
steps:
  - buy: { id: Fine, qty: 100, price: 0.9999 }
  - sell: { id: SubPenny, qty: 100, price: 1.0001 }
  - sell: { id: Dollar, qty: 100, price: 1.00 }
  - expect: { rejected: [SubPenny], clauses: [common.off-tick] }
  - cancel: Fine
  - cancel: Dollar
  - away: { bid: 0.99, ask: 1.00 }
  - buy: { id: Slid, qty: 100, price: 1.00 }
  - expect:
      only: [iex@2022-10, iex@2023-01]
      bids: [{ id: Slid, qty: 100, price: 0.9999 }]
  - expect:
      only: [nyse-american@2023-09, nyse-american@2023-10, nyse-national@2023-09, nyse-national@2023-10]
      bids: [{ id: Slid, qty: 100, price: 1.00, displayPrice: 0.9999 }]
  - note: No price is below this offer, so a buy that would lock it has nowhere to be displayed.
    away: { bid: none, ask: 0.0001 }
  - buy: { id: Nowhere, qty: 100, price: 0.0001 }
  - expect: { cancelled: [Fine, Dollar, Nowhere], clauses: [common.no-valid-price] }

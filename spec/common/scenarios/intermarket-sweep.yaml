version: 1
title: An ISO trades through the away quote
description: Its sender has taken the away quote already. It must be an IOC limit order.
rulebooks:
  - iex@2022-10
  - iex@2023-01
  - nyse-american@2023-09
  - nyse-american@2023-10
  - nyse-national@2023-09
  - nyse-national@2023-10
steps:
  - away: { bid: 10.00, ask: 10.10 }
  - buy: { id: Hidden, qty: 100, price: 9.98, displayQty: 0 }
  - buy: { id: Shown, qty: 100, price: 9.98 }
  - sell: { id: Day, qty: 100, price: 9.98, iso: true }
  - sell: { id: Fok, qty: 100, price: 9.98, iso: true, tif: fok }
  - sell: { id: Market, qty: 100, iso: true, tif: ioc }
  - expect: { rejected: [Day, Fok, Market], clauses: [common.iso-terms, common.hidden] }
  - sell: { id: Iso, qty: 150, price: 9.98, iso: true, tif: ioc }
  - expect:
      trades: [{ buy: Shown, sell: Iso, qty: 100, price: 9.98 }, { buy: Hidden, sell: Iso, qty: 50, price: 9.98 }]
      clauses: [common.iso]

version: 1
title: IOC and FOK orders stop at the drill-through price
description: Their limits reach the 1.89 bid, but the drill-through price of 1.90 does not, and they do not wait.
source: SR-CboeEDGX-2023-048
rulebooks: [bzx-options@2022-09, bzx-options@2022-10, edgx-options@2022-10, edgx-options@2023-07]
steps:
  - buy: { id: B1, qty: 1, price: 2.00 }
  - buy: { id: B2, qty: 1, price: 1.90 }
  - buy: { id: B3, qty: 1, price: 1.89 }
  - sell: { id: Fok, qty: 3, price: 1.80, tif: fok }
  - sell: { id: Ioc, qty: 3, price: 1.80, tif: ioc }
  - expect:
      trades: [{ buy: B1, sell: Ioc, qty: 1, price: 2.00 }, { buy: B2, sell: Ioc, qty: 1, price: 1.90 }]
      cancelled: [Fok, Ioc]
      asks: none

version: 1
title: What a reserve order and an ALO may be combined with, (d)(1)(C)
description: Both must be Day limit orders, and a display size is in round lots. Before the filing an order could not be both.
source: SR-NYSEAMER-2023-56
rulebooks: [nyse-american@2023-09, nyse-american@2023-10, nyse-national@2023-09, nyse-national@2023-10]
steps:
  - buy: { id: MixedLot, qty: 500, price: 10.00, displayQty: 150 }
  - buy: { id: OddLot, qty: 500, price: 10.00, displayQty: 99 }
  - expect: { rejected: [MixedLot, OddLot], clauses: [nyse.reserve-lots] }
  - buy: { id: Ioc, qty: 500, price: 10.00, displayQty: 100, tif: ioc }
  - buy: { id: Market, qty: 500, displayQty: 100 }
  - expect: { rejected: [Ioc, Market], clauses: [nyse.reserve-terms] }
  - buy: { id: AloFok, qty: 100, price: 10.00, alo: true, tif: fok }
  - buy: { id: AloMarket, qty: 100, alo: true }
  - expect: { rejected: [AloFok, AloMarket], clauses: [nyse.alo-terms] }
  - note: We read a display size that covers the whole order as no reserve at all.
    buy: { id: Whole, qty: 200, price: 10.00, displayQty: 200, alo: true }
  - expect: { bids: [{ id: Whole, qty: 200, price: 10.00 }], clauses: [nyse.whole-display] }
  - buy: { id: Both, qty: 201, price: 10.00, displayQty: 200, alo: true }
  - expect: { only: [nyse-american@2023-09, nyse-national@2023-09], rejected: [Both], clauses: [nyse.no-alo-reserve] }
  - expect: { only: [nyse-american@2023-10, nyse-national@2023-10], rejected: none, clauses: [nyse.alo-reserve] }

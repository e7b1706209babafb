version: 1
title: A reserve order is replenished below a round lot, (d)(1)(A)
description: Exactly a round lot on display is enough. The last child is whatever is left of the reserve.
source: SR-NYSEAMER-2023-56
rulebooks: [nyse-american@2023-09, nyse-american@2023-10, nyse-national@2023-09, nyse-national@2023-10]
steps:
  - buy: { id: B1, qty: 250, price: 10.00 }
  - sell: { id: R, qty: 580, price: 10.00, displayQty: 200 }
  - buy: { id: B2, qty: 100, price: 10.00 }
  - expect:
      trades: [{ buy: B1, sell: R, qty: 250, price: 10.00 }, { buy: B2, sell: R, qty: 100, price: 10.00 }]
      asks: [{ id: R, qty: 100, price: 10.00 }, { id: R, qty: 130, price: 10.00, displayPrice: none }]
      clauses: [nyse.reserve]
  - buy: { id: B3, qty: 1, price: 10.00 }
  - expect:
      asks: [{ id: R, qty: 99, price: 10.00 }, { id: R, qty: 130, price: 10.00 }]
      clauses: [nyse.replenish]

version: 1
title: There is no FOK, and a market order is Day and needs an NBBO
description: That hidden orders and odd lots make no NBO is our reading.
rulebooks: [nyse-american@2023-09, nyse-american@2023-10, nyse-national@2023-09, nyse-national@2023-10]
steps:
  - sell: { id: Hidden, qty: 100, price: 10.05, displayQty: 0 }
  - sell: { id: Odd, qty: 99, price: 10.06 }
  - buy: { id: Fok, qty: 100, price: 10.05, tif: fok }
  - buy: { id: Early, qty: 100 }
  - expect: { trades: none, rejected: [Fok, Early], clauses: [nyse.no-fok, nyse.market-quote, nyse.market-quote-lots] }
  - sell: { id: One, qty: 1, price: 10.06 }
  - buy: { id: Ioc, qty: 100, tif: ioc }
  - buy: { id: Day, qty: 100 }
  - expect:
      { trades: [{ buy: Day, sell: Hidden, qty: 100, price: 10.05 }], rejected: [Ioc], clauses: [nyse.market-terms] }
  - buy: { id: Limit, qty: 150, price: 10.06, tif: ioc }
  - expect:
      trades: [{ buy: Limit, sell: Odd, qty: 99, price: 10.06 }, { buy: Limit, sell: One, qty: 1, price: 10.06 }]
      cancelled: [Limit]
      clauses:
        [
          common.accept,
          common.trade,
          common.trade-limit,
          common.trade-quantity,
          common.trade-match,
          common.priority,
          common.priority-price,
          common.ioc,
        ]
  - away: { bid: 10.10, ask: none }
  - sell: { id: Slid, qty: 100, price: 10.05 }
  - note: A slid sell makes an NBO at its display price.
    buy: { id: Market, qty: 100 }
  - expect: { trades: [{ buy: Market, sell: Slid, qty: 100, price: 10.10 }] }
  - buy: { id: Rests, qty: 100, price: 10.00 }
  - expect: { bids: [{ id: Rests, qty: 100, price: 10.00 }], clauses: [common.rest] }

version: 1
title: Limit, IOC and FOK orders
description: >
  Sells meet a queue of bids. Nothing here is near a venue's own protections, so all rulebooks agree.
rulebooks:
  - price-time
  - iex@2022-10
  - iex@2023-01
  - bzx-options@2022-09
  - bzx-options@2022-10
  - edgx-options@2022-10
  - edgx-options@2023-07
steps:
  - buy: { id: Low, qty: 100, price: 1.98 }
  - buy: { id: First, qty: 100, price: 2.00 }
  - buy: { id: Second, qty: 100, price: 2.00 }
  - note: Only 200 are bid at this limit, so the first FOK changes nothing.
    sell: { id: TooBig, qty: 201, price: 1.99, tif: fok }
  - expect: { trades: none, cancelled: [TooBig], clauses: [common.accept, common.rest, common.fok] }
  - sell: { id: Exact, qty: 200, price: 1.99, tif: fok }
  - expect:
      trades:
        - { buy: First, sell: Exact, qty: 100, price: 2.00 }
        - { buy: Second, sell: Exact, qty: 100, price: 2.00 }
      cancelled: none
  - buy: { id: Better, qty: 100, price: 1.99 }
  - sell: { id: Ioc, qty: 300, price: 1.98, tif: ioc }
  - expect:
      trades:
        - { buy: Better, sell: Ioc, qty: 100, price: 1.99 }
        - { buy: Low, sell: Ioc, qty: 100, price: 1.98 }
      cancelled: [Ioc]
      bids: none
      asks: none
      clauses:
        - common.trade
        - common.trade-limit
        - common.trade-quantity
        - common.trade-match
        - common.priority
        - common.priority-price
        - common.ioc
  - sell: { id: Offer, qty: 100, price: 2.00 }
  - buy: { id: Market, qty: 150, tif: ioc }
  - expect:
      trades: [{ buy: Market, sell: Offer, qty: 100, price: 2.00 }]
      cancelled: [Market]
      bids: none

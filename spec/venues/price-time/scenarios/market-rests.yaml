version: 1
title: What is left of a market order rests ahead of every limit
description: It is not listed in the book, and trades at the price of the order that meets it.
rulebook: price-time
params: { marketRemainder: rest }
steps:
  - buy: { id: Limit, qty: 5, price: 10.05 }
  - buy: { id: Market, qty: 5 }
  - expect: { held: [Market], bids: [{ id: Limit, qty: 5, price: 10.05 }], clauses: [price-time.market-rests] }
  - note: There has been no trade to give two market orders a price.
    sell: { id: Early, qty: 1 }
  - expect: { trades: none, cancelled: [Early], clauses: [price-time.market-meets-market] }
  - sell: { id: A, qty: 2, price: 10.00 }
  - sell: { id: B, qty: 4 }
  - expect:
      trades:
        - { buy: Market, sell: A, qty: 2, price: 10.00 }
        - { buy: Market, sell: B, qty: 3, price: 10.00 }
        - { buy: Limit, sell: B, qty: 1, price: 10.05 }
      held: none

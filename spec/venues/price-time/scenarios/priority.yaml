version: 1
title: Best price first, then displayed orders, then the oldest
description: >
  One buy sweeps four sells. Each trade is at the sell's price, and what is left of the buy rests at its limit.
rulebook: price-time
steps:
  - sell: { id: Dear, qty: 10, price: 10.02 }
  - sell: { id: Hidden, qty: 10, price: 10.01, displayQty: 0 }
  - sell: { id: First, qty: 10, price: 10.01 }
  - sell: { id: Second, qty: 10, price: 10.01 }
  - sell: { id: Beyond, qty: 10, price: 10.04 }
  - expect:
      asks:
        - { id: First, qty: 10, price: 10.01 }
        - { id: Second, qty: 10, price: 10.01 }
        - { id: Hidden, qty: 10, price: 10.01, displayPrice: none }
        - { id: Dear, qty: 10, price: 10.02 }
        - { id: Beyond, qty: 10, price: 10.04 }
      clauses: [common.hidden]
  - note: A partial fill costs an order nothing in priority.
    buy: { id: Small, qty: 4, price: 10.01 }
  - buy: { id: Sweep, qty: 50, price: 10.03 }
  - expect:
      trades:
        - { buy: Small, sell: First, qty: 4, price: 10.01 }
        - { buy: Sweep, sell: First, qty: 6, price: 10.01 }
        - { buy: Sweep, sell: Second, qty: 10, price: 10.01 }
        - { buy: Sweep, sell: Hidden, qty: 10, price: 10.01 }
        - { buy: Sweep, sell: Dear, qty: 10, price: 10.02 }
      bids: [{ id: Sweep, qty: 14, price: 10.03 }]
      asks: [{ id: Beyond, qty: 10, price: 10.04 }]
      clauses: [common.trade, common.priority, common.rest]

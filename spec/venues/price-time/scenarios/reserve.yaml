version: 1
title: A reserve order shows one slice at a time
description: All of it can trade on arrival. At rest, each new slice goes to the back of the displayed queue, even in mid-sweep.
rulebook: price-time
steps:
  - sell: { id: S1, qty: 15, price: 10.00 }
  - buy: { id: R, qty: 50, price: 10.00, displayQty: 10 }
  - buy: { id: Hidden, qty: 5, price: 10.00, displayQty: 0 }
  - buy: { id: Plain, qty: 5, price: 10.00 }
  - expect: { trades: [{ buy: R, sell: S1, qty: 15, price: 10.00 }], clauses: [price-time.reserve] }
  - sell: { id: S2, qty: 18, price: 10.00 }
  - expect:
      trades:
        - { buy: R, sell: S2, qty: 10, price: 10.00 }
        - { buy: Plain, sell: S2, qty: 5, price: 10.00 }
        - { buy: R, sell: S2, qty: 3, price: 10.00 }
      clauses: [price-time.replenish]
  - note: Of the 22 that are open, a reduction takes from the 15 in reserve.
    replace: { id: R, qty: 9 }
  - expect:
      bids:
        - { id: R, qty: 7, price: 10.00 }
        - { id: R, qty: 2, price: 10.00, displayPrice: none }
        - { id: Hidden, qty: 5, price: 10.00, displayPrice: none }
  - note: A FOK counts the reserve.
    sell: { id: Fok, qty: 14, price: 10.00, tif: fok }
  - expect:
      trades: [{ buy: R, sell: Fok, qty: 9, price: 10.00 }, { buy: Hidden, sell: Fok, qty: 5, price: 10.00 }]
      bids: none

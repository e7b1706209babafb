version: 1
title: The EDGX filing's example of stop orders that drill together
description: >
  One quote elects three sell stops, three more orders join their process, and a buyer is shared pro-rata among
  those left. Each side of a quote is a bulk message. The notes say where the filing's wording slips.
source: SR-CboeEDGX-2023-048
rulebook: edgx-options@2023-07
params: { drillBuffer: 0.90 }
steps:
  - buy: { id: Q1-bid, qty: 1, price: 5.00, bulk: true }
  - sell: { id: Q1-ask, qty: 1, price: 7.00, bulk: true }
  - buy: { id: Q2-bid, qty: 2, price: 4.00, bulk: true }
  - sell: { id: Q2-ask, qty: 1, price: 8.00, bulk: true }
  - sell: { id: O1, qty: 1, stopPrice: 6.50 }
  - sell: { id: O2, qty: 1, stopPrice: 6.55 }
  - sell: { id: O3, qty: 1, price: 3.95, stopPrice: 6.60 }
  - sell: { id: O4, qty: 2, stopPrice: 4.50 }
  - expect: { held: [O1, O2, O3, O4], clauses: [cboe.stop-held] }
  - note: >
      The filing calls the first three stop prices less than this offer, but they are at or above it. Its note 17
      elects a plain stop by a sale alone; we follow its examples, in which a quote does too.
    replace: { id: Q2-ask, price: 6.50 }
  - note: >
      The three share the reference price 5.00, which the filing at one point calls the drill-through price.
      That is 4.10, and an offer of 4.10 elects Order 4.
    expect:
      trades: [{ buy: Q1-bid, sell: O1, qty: 1, price: 5.00 }]
      held: none
      asks:
        - { id: O2, qty: 1, price: 4.10 }
        - { id: O3, qty: 1, price: 4.10 }
        - { id: O4, qty: 2, price: 4.10 }
        - { id: Q2-ask, qty: 1, price: 6.50 }
        - { id: Q1-ask, qty: 1, price: 7.00 }
      clauses: [cboe.stop-elected, cboe.share-by-trigger, cboe.join]
  - sell: { id: O5, qty: 10 }
  - sell: { id: O6, qty: 1, price: 4.05 }
  - note: Fifteen contracts are now offered at 4.10.
    expect:
      trades: none
      asks:
        - { id: O2, qty: 1, price: 4.10 }
        - { id: O3, qty: 1, price: 4.10 }
        - { id: O4, qty: 2, price: 4.10 }
        - { id: O5, qty: 10, price: 4.10 }
        - { id: O6, qty: 1, price: 4.10 }
        - { id: Q2-ask, qty: 1, price: 6.50 }
        - { id: Q1-ask, qty: 1, price: 7.00 }
      clauses: [cboe.join]
  - note: The filing later relies on this bid without having entered it.
    buy: { id: Q1-new-bid, qty: 5, price: 3.00, bulk: true }
  - at: 1s
  - note: >
      The price steps to 3.20. The filing names only Order 6 as leaving for its limit, but Order 3 leaves too,
      and meets the 4.00 bid on its way.
    expect:
      trades:
        - { buy: Q2-bid, sell: O2, qty: 1, price: 4.00 }
        - { buy: Q2-bid, sell: O3, qty: 1, price: 4.00 }
      bids: [{ id: Q1-new-bid, qty: 5, price: 3.00 }]
      asks:
        - { id: O4, qty: 2, price: 3.20 }
        - { id: O5, qty: 10, price: 3.20 }
        - { id: O6, qty: 1, price: 4.05 }
        - { id: Q2-ask, qty: 1, price: 6.50 }
        - { id: Q1-ask, qty: 1, price: 7.00 }
      clauses: [cboe.drill-step, cboe.leave-past-limit]
  - buy: { id: O7, qty: 5, price: 3.25 }
  - expect:
      trades:
        - { buy: O7, sell: O4, qty: 1, price: 3.20 }
        - { buy: O7, sell: O5, qty: 4, price: 3.20 }
      clauses: [common.pro-rata]

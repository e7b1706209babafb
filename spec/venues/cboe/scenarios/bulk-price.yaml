version: 1
title: A bulk message may pass the NBO by 5%, at least $0.05 and at most $1.00
description: That the 5% is of the NBO, and not of the limit, is our reading.
rulebooks: [bzx-options@2022-09, bzx-options@2022-10, edgx-options@2022-10, edgx-options@2023-07]
steps:
  - away: { bid: none, ask: 0.50 }
  - buy: { id: LeastIn, qty: 1, price: 0.55, bulk: true, tif: ioc }
  - buy: { id: LeastOut, qty: 1, price: 0.56, bulk: true, tif: ioc }
  - away: { bid: none, ask: 2.00 }
  - buy: { id: ShareIn, qty: 1, price: 2.10, bulk: true, tif: ioc }
  - buy: { id: ShareOut, qty: 1, price: 2.11, bulk: true, tif: ioc }
  - away: { bid: none, ask: 30.00 }
  - buy: { id: MostIn, qty: 1, price: 31.00, bulk: true, tif: ioc }
  - buy: { id: MostOut, qty: 1, price: 31.05, bulk: true, tif: ioc }
  - expect:
      { rejected: [LeastOut, ShareOut, MostOut], cancelled: [LeastIn, ShareIn, MostIn], clauses: [cboe.bulk-price] }
  - away: { bid: none, ask: 2.15 }
  - note: Eleven cents is more than 5% of 2.15, and less than 5% of 2.26.
    buy: { id: Between, qty: 1, price: 2.26, bulk: true }
  - expect: { rejected: [Between], clauses: [cboe.bulk-price-base] }
  - buy: { id: Quote, qty: 1, price: 2.00, bulk: true }
  - replace: { id: Quote, price: 2.50 }
  - expect: { rejected: [Quote], cancelled: [Quote], bids: none, clauses: [cboe.bulk-refused-replace] }

version: 1
title: A market sell with no bid joins a running process
description: The first sell takes the only bid and drills on. After the EDGX filing, the second joins it and is not refused.
source: SR-CboeEDGX-2023-048
rulebooks: [edgx-options@2022-10, edgx-options@2023-07]
steps:
  - buy: { id: B, qty: 1, price: 2.00 }
  - sell: { id: First, qty: 2, price: 1.50 }
  - sell: { id: Second, qty: 1 }
  - expect: { only: edgx-options@2022-10, rejected: [Second], clauses: [cboe.no-bid] }
  - expect:
      only: edgx-options@2023-07
      asks: [{ id: First, qty: 1, price: 1.90 }, { id: Second, qty: 1, price: 1.90 }]
      clauses: [cboe.join]

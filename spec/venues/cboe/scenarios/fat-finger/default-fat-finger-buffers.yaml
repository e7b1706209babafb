version: 1
title: The default fat finger buffer at each edge of its tiers
description: >
  Each limit is sent twice: at the lowest NBO that lets it in, and at one tick lower. The limit picks the tier.
  Above $100 the buffer is 4%, which we read as a share of the limit.
source: Cboe US Options Binary Order Entry specification
rulebooks: [bzx-options@2022-09, bzx-options@2022-10, edgx-options@2022-10, edgx-options@2023-07]
steps:
  - away: { bid: none, ask: 1.49 }
  - buy: { id: In, qty: 1, price: 1.99, tif: ioc }
  - away: { bid: none, ask: 1.48 }
  - buy: { id: Out, qty: 1, price: 1.99, tif: ioc }
  - expect: { rejected: [Out], clauses: [cboe.fat-finger] }
  - away: { bid: none, ask: 1.25 }
  - buy: { id: In, qty: 1, price: 2.00, tif: ioc }
  - away: { bid: none, ask: 1.24 }
  - buy: { id: Out, qty: 1, price: 2.00, tif: ioc }
  - expect: { rejected: [Out], clauses: [cboe.fat-finger] }
  - away: { bid: none, ask: 4.25 }
  - buy: { id: In, qty: 1, price: 5.00, tif: ioc }
  - away: { bid: none, ask: 4.20 }
  - buy: { id: Out, qty: 1, price: 5.00, tif: ioc }
  - expect: { rejected: [Out], clauses: [cboe.fat-finger] }
  - away: { bid: none, ask: 4.05 }
  - buy: { id: In, qty: 1, price: 5.05, tif: ioc }
  - away: { bid: none, ask: 4.00 }
  - buy: { id: Out, qty: 1, price: 5.05, tif: ioc }
  - expect: { rejected: [Out], clauses: [cboe.fat-finger] }
  - away: { bid: none, ask: 9.00 }
  - buy: { id: In, qty: 1, price: 10.00, tif: ioc }
  - away: { bid: none, ask: 8.95 }
  - buy: { id: Out, qty: 1, price: 10.00, tif: ioc }
  - expect: { rejected: [Out], clauses: [cboe.fat-finger] }
  - away: { bid: none, ask: 8.55 }
  - buy: { id: In, qty: 1, price: 10.05, tif: ioc }
  - away: { bid: none, ask: 8.50 }
  - buy: { id: Out, qty: 1, price: 10.05, tif: ioc }
  - expect: { rejected: [Out], clauses: [cboe.fat-finger] }
  - away: { bid: none, ask: 18.50 }
  - buy: { id: In, qty: 1, price: 20.00, tif: ioc }
  - away: { bid: none, ask: 18.45 }
  - buy: { id: Out, qty: 1, price: 20.00, tif: ioc }
  - expect: { rejected: [Out], clauses: [cboe.fat-finger] }
  - away: { bid: none, ask: 18.05 }
  - buy: { id: In, qty: 1, price: 20.05, tif: ioc }
  - away: { bid: none, ask: 18.00 }
  - buy: { id: Out, qty: 1, price: 20.05, tif: ioc }
  - expect: { rejected: [Out], clauses: [cboe.fat-finger] }
  - away: { bid: none, ask: 48.00 }
  - buy: { id: In, qty: 1, price: 50.00, tif: ioc }
  - away: { bid: none, ask: 47.95 }
  - buy: { id: Out, qty: 1, price: 50.00, tif: ioc }
  - expect: { rejected: [Out], clauses: [cboe.fat-finger] }
  - away: { bid: none, ask: 47.05 }
  - buy: { id: In, qty: 1, price: 50.05, tif: ioc }
  - away: { bid: none, ask: 47.00 }
  - buy: { id: Out, qty: 1, price: 50.05, tif: ioc }
  - expect: { rejected: [Out], clauses: [cboe.fat-finger] }
  - away: { bid: none, ask: 97.00 }
  - buy: { id: In, qty: 1, price: 100.00, tif: ioc }
  - away: { bid: none, ask: 96.95 }
  - buy: { id: Out, qty: 1, price: 100.00, tif: ioc }
  - expect: { rejected: [Out], clauses: [cboe.fat-finger] }
  - away: { bid: none, ask: 96.05 }
  - buy: { id: In, qty: 1, price: 100.05, tif: ioc }
  - away: { bid: none, ask: 96.00 }
  - buy: { id: Out, qty: 1, price: 100.05, tif: ioc }
  - expect: { rejected: [Out], clauses: [cboe.fat-finger] }
  - away: { bid: none, ask: 192.00 }
  - buy: { id: In, qty: 1, price: 200.00, tif: ioc }
  - away: { bid: none, ask: 191.95 }
  - buy: { id: Out, qty: 1, price: 200.00, tif: ioc }
  - expect: { rejected: [Out], clauses: [cboe.fat-finger] }

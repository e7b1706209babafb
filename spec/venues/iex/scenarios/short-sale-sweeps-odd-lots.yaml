version: 1
title: A short sale takes one of the odd lots that make the NBB
description: >
  The two odd lots add up to an NBB of 10.00. A FOK is sized against that, and is killed. An IOC takes the higher lot, after
  which there is no NBB to stop it. No source says when the NBB is read, so we hold no engine to either.
rulebooks: [iex@2022-10, iex@2023-01]
steps:
  - buy: { id: High, qty: 50, price: 10.01 }
  - buy: { id: Low, qty: 50, price: 10.00 }
  - ssr: on
  - sell: { id: Fok, qty: 90, price: 10.00, short: true, tif: fok }
  - expect: { trades: none, cancelled: [Fok], clauses: [iex.short-sweep] }
  - sell: { id: Ioc, qty: 90, price: 10.00, short: true, tif: ioc }
  - expect:
      trades: [{ buy: High, sell: Ioc, qty: 50, price: 10.01 }, { buy: Low, sell: Ioc, qty: 40, price: 10.00 }]
      clauses: [iex.short-sweep]

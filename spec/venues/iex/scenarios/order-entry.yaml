version: 1
title: Orders that IEX rejects
description: A D-Limit order must be able to rest. Before the filing it could carry neither instruction.
rulebooks: [iex@2022-10, iex@2023-01]
steps:
  - buy: { id: Market, qty: 100, dLimit: stay }
  - buy: { id: Ioc, qty: 100, price: 10.00, tif: ioc, dLimit: stay }
  - buy: { id: Fok, qty: 100, price: 10.00, tif: fok, dLimit: stay }
  - buy: { id: Short, qty: 100, price: 10.00, short: true }
  - buy: { id: Largest, qty: 10000000, price: 10.00 }
  - buy: { id: TooLarge, qty: 10000001, price: 10.00 }
  - expect:
      rejected: [Market, Ioc, Fok, Short, TooLarge]
      clauses: [iex.d-limit-terms, iex.short-buy, iex.max-quantity]
  - buy: { id: Reprice, qty: 100, price: 10.00, dLimit: reprice }
  - buy: { id: Cancel, qty: 100, price: 10.00, dLimit: cancel }
  - expect: { only: iex@2022-10, rejected: [Reprice, Cancel], clauses: [iex.no-instruction] }
  - expect: { only: iex@2023-01, rejected: none }

import type { OrderEvent } from "./events.js";

/** A field that a venue adds to its orders. It is also a feature of the same name, which an engine must declare. */
export type Instruction = { readonly about: string } & (
  | { readonly choices: readonly (string | boolean)[] }
  | { /** The inclusive range of a whole number. */ readonly range: readonly [number, number] }
);

export type Instructions = Readonly<Record<string, Instruction>>;

/** The fields of an order that the protocol names. Any other is a venue's own instruction. */
export const ORDER_FIELDS: Readonly<Record<keyof OrderEvent, true>> = {
  type: true,
  t: true,
  symbol: true,
  id: true,
  side: true,
  qty: true,
  price: true,
  tif: true,
  expireAt: true,
  displayQty: true,
  stopPrice: true,
  dLimit: true,
  alo: true,
  postOnly: true,
  iso: true,
  short: true,
  bulk: true,
  cancelIfRepriced: true,
  account: true,
  selfTrade: true,
  minQty: true,
  minQtyMethod: true,
  aon: true,
  peg: true,
  pegOffset: true,
  discretion: true,
  qdp: true,
};

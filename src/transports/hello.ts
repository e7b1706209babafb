import { z } from "zod";
import { InputError } from "../../spec/model/input-error.js";
import { MAX_PRICE, type Price, parsePrice } from "../../spec/model/price.js";
import type { RulebookInfo } from "../../spec/model/rulebook.js";
import { decode, flag, reading, text } from "../protocol/schema-parts.js";
import { findRulebook } from "../registry.js";
import { quoted } from "../text/complaints.js";
import { excerpt } from "./protocol-error.js";

const HIGHEST = MAX_PRICE / parsePrice(1);

/** A bound outside the prices that we ever send is no bound. */
const readBound = (text: string | number): Price | undefined =>
  Number(text) === 0 || Number(text) > HIGHEST ? undefined : parsePrice(text);

const bound = z.union([z.string(), z.number()], "expected a price").transform(reading(readBound));
const count = z.number("expected a number of 1 or more").min(1).transform(Math.floor).nullish();
const names = z.array(z.string("expected a name"), "expected a list of names");

const HELLO = z.object(
  {
    protocol: z.literal(1, "expected 1"),
    name: text.nullish(),
    rulebooks: names,
    features: names.nullish(),
    params: names.nullish(),
    /** For each feature that the wire cannot carry, why not. */
    notTested: z.record(z.string(), z.string()).nullish().catch(undefined),
    limits: z
      .object(
        {
          minPrice: bound.nullish(),
          maxPrice: bound.nullish(),
          maxQty: count,
          maxIdLength: count,
          maxOrders: count,
          maxLevels: count,
          clockStep: count,
          replaceAddsFills: flag.nullish(),
          stoppedClock: flag.nullish(),
        },
        "expected an object",
      )
      .refine(({ minPrice, maxPrice }) => !minPrice || !maxPrice || minPrice <= maxPrice, {
        error: "expected a minPrice that is not above maxPrice",
      })
      .nullish(),
  },
  'expected an object such as {"protocol":1,"name":"my-engine","rulebooks":["price-time"],"features":[]}',
);

/** What an engine says of itself. */
export type Hello = z.output<typeof HELLO>;

export const readHello = (json: unknown): Hello => decode(HELLO, json);

export const isHello = (json: unknown): boolean => HELLO.safeParse(json).success;

export const nameOf = (hello: Hello): string => excerpt(hello.name || "the engine");

export function requireRulebook(hello: Hello, { id, name }: RulebookInfo): void {
  const bare = hello.rulebooks.includes(name);
  if (hello.rulebooks.includes(id) || (bare && findRulebook(name).id === id)) return;
  const listed = excerpt(hello.rulebooks.map(quoted).join(", ")) || "none";
  const hint = bare ? `, and a bare name means ${findRulebook(name).id}` : "";
  throw new InputError(`${nameOf(hello)} does not list the rulebook ${id}: its hello lists ${listed}${hint}`);
}

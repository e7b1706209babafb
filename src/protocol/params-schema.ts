import { z } from "zod";
import { InputError } from "../../spec/model/input-error.js";
import { PARAMETERS } from "../../spec/model/parameters.prose.js";
import { Exact, type Price } from "../../spec/model/price.js";
import { readPrice } from "../../spec/model/price-text.js";
import type { Params, Settings, Tier } from "../../spec/model/settings.js";
import { LIMITS } from "../text/limits.js";
import { choice, decode, fields, price, reading, whole } from "./schema-parts.js";

export const PARAMETER_NAMES = Object.keys(PARAMETERS) as (keyof Settings)[];

export function kindOfParameter(name: keyof Settings): "whole" | "choice" | "buffer" | "price" {
  if (PARAMETERS[name].range) return "whole";
  if (PARAMETERS[name].choices) return "choice";
  return name.endsWith("Buffer") ? "buffer" : "price";
}

function readBuffer(text: string | number): Tier {
  if (typeof text === "number" || !text.endsWith("%")) return { amount: readPrice(text) };
  const percent = new Exact(/^\d{1,4}(\.\d{1,8})?%$/.test(text) ? text.slice(0, -1) : 0);
  if (percent.isZero() || percent.gt(1000)) throw new InputError("expected a percentage above 0% and at most 1000%");
  return { percent: percent.toFixed() };
}

const oneBuffer = z.union([z.string(), z.number()], { error: "expected a price or a percentage, such as 0.10 or 4%" });
export const tier = fields({ upTo: price.optional(), buffer: oneBuffer.transform(reading(readBuffer)) });

function readTiers(rows: readonly unknown[]): Tier[] {
  if (rows.length === 0 || rows.length > LIMITS.tiers) throw new InputError(`expected 1 to ${LIMITS.tiers} tiers`);
  let below = 0 as Price;
  return decode(z.array(tier), rows).map(({ upTo, buffer }, index) => {
    if ((upTo === undefined) !== (index === rows.length - 1)) {
      throw new InputError('expected "upTo" on every tier but the last');
    }
    if (upTo === undefined) return buffer;
    if (upTo <= below) throw new InputError('expected tiers in rising order of "upTo"');
    below = upTo;
    return { upTo, ...buffer };
  });
}

// A union would hide which tier is wrong, so the rows are read after it.
const tiers = z.array(z.unknown().meta({ $ref: "#/$defs/tier" })).meta({ minItems: 1, maxItems: LIMITS.tiers });
const buffer = z
  .union([...oneBuffer.options, tiers], { error: "expected a price, a percentage or a list of tiers" })
  .transform(reading((value) => (Array.isArray(value) ? readTiers(value) : [readBuffer(value)])));

function schemaOf(name: keyof Settings): z.ZodType {
  const { range, choices } = PARAMETERS[name];
  if (range) return whole(...range);
  if (choices) return choice(choices);
  return kindOfParameter(name) === "buffer" ? buffer : price;
}

export const params = fields(
  Object.fromEntries(PARAMETER_NAMES.map((name) => [name, schemaOf(name).optional().describe(PARAMETERS[name].about)])),
  "parameter",
) as z.ZodType<Params>;

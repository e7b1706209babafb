import { z } from "zod";
import { InputError } from "../../spec/model/input-error.js";
import { kindOf, type Parameter } from "../../spec/model/parameters.js";
import { Exact, type Price } from "../../spec/model/price.js";
import { readPrice } from "../../spec/model/price-text.js";
import type { Params, Tier } from "../../spec/model/settings.js";
import { fromRulebooks } from "../registry.js";
import { LIMITS, withCommas } from "../text/limits.js";
import { choice, decode, fields, price, reading, whole } from "./schema-parts.js";
import { allParameters } from "./vocabulary.js";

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

function readStep(written: string | number): string {
  const step = new Exact(/^(\d+\.?\d*|\.\d+)(e[+-]?\d{1,2})?$/i.test(String(written)) ? written : 0);
  if (step.isZero() || step.gt(LIMITS.step) || step.decimalPlaces() > LIMITS.stepPlaces) {
    throw new InputError(
      `expected a step above zero and at most ${withCommas(LIMITS.step)}, with at most ${LIMITS.stepPlaces} decimal places`,
    );
  }
  return step.toFixed();
}

const step = z
  .union([z.string(), z.number()], { error: 'expected a step, such as "0.001"' })
  .transform(reading(readStep));

/** The schema of a parameter's value, or of a venue's own instruction. */
function schemaOf(declared: Parameter): z.ZodType {
  if (declared.range) return whole(...declared.range);
  if (declared.choices) return choice(declared.choices);
  const kind = kindOf(declared);
  return kind === "buffer" ? buffer : kind === "step" ? step : price;
}

export const optionalFields = (table: Readonly<Record<string, Parameter>>): z.ZodRawShape =>
  Object.fromEntries(
    Object.entries(table).map(([name, each]) => [name, schemaOf(each).optional().describe(each.about)]),
  );

export const paramsSchema = fromRulebooks(
  () => fields(optionalFields(allParameters()), "parameter") as z.ZodType<Params>,
);

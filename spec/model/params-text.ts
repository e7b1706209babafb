import { PARAMETERS } from "./parameters.prose.js";
import type { Price } from "./price.js";
import { priceText } from "./price-text.js";
import type { Params, Settings, Tier } from "./settings.js";

function encodeBuffer(tiers: readonly Tier[]): unknown {
  const rows = tiers.map((tier) => ({
    ...(tier.upTo !== undefined && { upTo: priceText(tier.upTo) }),
    buffer: "amount" in tier ? priceText(tier.amount) : `${tier.percent}%`,
  }));
  return rows.length === 1 && rows[0] ? rows[0].buffer : rows;
}

function encodeParam(name: keyof Settings, value: Settings[keyof Settings]): unknown {
  if (typeof value === "object") return encodeBuffer(value);
  return typeof value === "number" && !PARAMETERS[name].range ? priceText(value as Price) : value;
}

export const paramsInText = (params: Params): Record<string, unknown> =>
  Object.fromEntries(
    Object.entries(params)
      .filter(([, value]) => value !== undefined)
      .map(([name, value]) => [name, encodeParam(name as keyof Settings, value)]),
  );

import { InputError } from "../../../spec/model/input-error.js";
import { kindOf, type Parameter } from "../../../spec/model/parameters.js";
import type { Params, Settings } from "../../../spec/model/settings.js";
import { parseJson } from "../../protocol/json-text.js";
import { allParameters } from "../../protocol/vocabulary.js";
import { decodeParams, isObject } from "../../protocol/wire.js";
import { fromRulebooks } from "../../registry.js";
import { atPlace, quoted } from "../../text/complaints.js";
import { Numbers } from "./numbers.js";
import { Times } from "./times.js";
import { choiceOf, spelling } from "./words.js";

const parameterSpelling = fromRulebooks(() => spelling(Object.keys(allParameters())));
const tierFieldOf = spelling(["upTo", "buffer"]);

/** Splits "name=value" at its first equals sign. */
export function assignment(text: string): [name: string, value: string] {
  const [, name, value] = /^([^=]+)=(.*)$/s.exec(text) ?? [];
  if (name === undefined || value === undefined) throw new InputError(`expected name=value, got ${quoted(text)}`);
  return [name.trim(), value.trim()];
}

function tidyBuffer(value: unknown, numbers: Numbers): unknown {
  if (Array.isArray(value)) return value.map((tier) => tidyBuffer(tier, numbers));
  if (isObject(value)) {
    return Object.fromEntries(
      Object.entries(value).map(([key, part]) => [tierFieldOf(key), tidyBuffer(part, numbers)]),
    );
  }
  if (typeof value !== "string") return value;
  if (value.startsWith("[")) return parseJson(value);
  return value.endsWith("%") ? `${numbers.price(value.slice(0, -1).trim())}%` : numbers.price(value.trim());
}

function tidyParam(name: keyof Settings, value: unknown, numbers: Numbers): unknown {
  const kind = Object.hasOwn(allParameters(), name) ? kindOf(allParameters()[name] as Parameter) : undefined;
  if (kind === "buffer") return tidyBuffer(value, numbers);
  if (kind === undefined || typeof value !== "string") return value;
  const text = value.trim();
  if (kind === "time") return new Times({}).read(text, {});
  if (kind === "step") return numbers.price(text);
  if (kind !== "choice") return numbers[kind](text);
  return choiceOf(allParameters()[name]?.choices ?? [], text);
}

/** Rewrites parameters as people type them into the protocol's form. A table's cell holds JSON or name=value pairs. */
export function tidyParams(params: unknown, numbers: Numbers): unknown {
  if (typeof params === "string") {
    const pairs = () => Object.fromEntries(params.split(/[\s;,]+(?=[\w-]+=)/).map(assignment));
    return tidyParams(params.startsWith("{") ? parseJson(params) : pairs(), numbers);
  }
  if (!isObject(params)) return params;
  const named = Object.entries(params).map(
    ([key, value]) => [parameterSpelling()(key) as keyof Settings, value] as const,
  );
  return Object.fromEntries(named.map(([name, value]) => [name, tidyParam(name, value, numbers)]));
}

/** Reads the values of `--param name=value`. */
export const readParamFlags = (flags: readonly string[]): Params =>
  atPlace("--param", () => decodeParams(tidyParams(Object.fromEntries(flags.map(assignment)), new Numbers("point"))));

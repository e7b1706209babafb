import { z } from "zod";
import { InputError } from "../../../spec/model/input-error.js";
import type { QuantityStep } from "../../../spec/model/quantity.js";
import type { Params } from "../../../spec/model/settings.js";
import { decode, fields, text } from "../../protocol/schema-parts.js";
import { decodeParams, isObject } from "../../protocol/wire.js";
import { findRulebook } from "../../registry.js";
import { nearest, quoted } from "../../text/complaints.js";
import { LIMITS } from "../../text/limits.js";
import { requireLength } from "../format-reader.js";
import { fullStart } from "../starts.js";
import { tidyParams } from "../values/tidy-params.js";
import { Tidier } from "../values/tidy-row.js";
import { spelling } from "../values/words.js";
import { asList, type Step, Steps } from "./scenario-steps.js";
import { YamlText } from "./yaml-text.js";

export interface Scenario {
  readonly title: string;
  readonly description?: string;
  readonly source?: string;
  /** Full ids. The steps are played once under each. */
  readonly rulebooks: readonly string[];
  readonly params: Params;
  readonly steps: readonly (Step & { readonly line: number })[];
}

const heading = fields({
  version: z.literal("1", "expected 1, the only version of the scenario format"),
  title: text,
  description: text.optional(),
  notes: text.optional(),
  source: text.optional(),
  rulebook: z.preprocess(asList, z.array(z.string("expected a rulebook's name"))).optional(),
  params: z.unknown().optional(),
  steps: z.array(z.unknown(), "expected a list of steps, each after a dash").min(1),
});
const headingName = spelling(Object.keys(heading.shape), { rulebook: "rulebooks", params: "parameters" });

/** Reads a scenario. After an InputError, `line` is the line at fault. */
export class ScenarioParser {
  private readonly yaml = new YamlText();

  constructor(private readonly tidier = new Tidier({})) {}

  get line(): number {
    return this.yaml.line;
  }

  /** `standIn` is the rulebook of a scenario that names none, and `overrides` are those of `--param`. */
  parse(text: string, standIn?: string, overrides: Params = {}): Scenario {
    requireLength("scenario", text.length, LIMITS.scenarioLength);
    const document = this.yaml.read(text);
    if (!isObject(document)) {
      throw new InputError(
        `expected a scenario with version, title, rulebook and steps, got ${quoted(document ?? undefined)}`,
      );
    }
    const goTo = (field: string): void => {
      const key = Object.keys(document).find((each) => headingName(each) === field);
      this.yaml.line = this.yaml.lineOf(document, key ?? "") ?? 1;
    };
    const given: Record<string, unknown> = {};
    for (const [key, value] of Object.entries(document)) {
      const field = headingName(key);
      this.yaml.line = this.yaml.lineOf(document, key) ?? 1;
      if (Object.hasOwn(given, field)) throw new InputError(`field "${field}": expected once, got it twice`);
      decode(heading.partial(), { [field]: value ?? undefined });
      given[field] = value ?? undefined;
    }
    this.yaml.line = 1;
    const { title, description, notes, source, rulebook = [], params: typed = {} } = decode(heading, given);

    goTo("rulebook");
    const names = rulebook.length === 0 && standIn ? [standIn] : rulebook;
    if (names.length === 0) throw new InputError('field "rulebook": expected a rulebook here, or --rulebook');
    const rulebooks = [...new Set(names.map((name) => fullStart(name, {}).rulebook))];
    goTo("params");
    const params = decodeParams(tidyParams(typed, this.tidier.values.numbers));
    for (const id of rulebooks) fullStart(id, params);
    const about = [description, notes].filter(Boolean).join("\n\n") || undefined;
    return {
      title,
      description: about,
      source,
      rulebooks,
      params,
      steps: this.stepsOf(given.steps as unknown[], rulebooks, overrides.quantityStep ?? params.quantityStep),
    };
  }

  private stepsOf(steps: readonly unknown[], rulebooks: readonly string[], step: QuantityStep): Scenario["steps"] {
    const reader = new Steps(this.tidier, { step });
    return steps.flatMap((item, index) => {
      const line = this.yaml.lineOf(steps, index) ?? this.yaml.line;
      this.yaml.line = line;
      const step = reader.read(item);
      if (step === undefined) return [];
      return [{ line, ...("event" in step ? step : checkedNames(step, rulebooks)) }];
    });
  }
}

/** A misspelt rulebook would switch an expectation off, and a misspelt clause would blame the rules. */
function checkedNames({ expectation }: Extract<Step, { expectation: unknown }>, rulebooks: readonly string[]): Step {
  const only = expectation.only?.map((name) => fullStart(name, {}).rulebook);
  if (only?.length === 0 || only?.some((id) => !rulebooks.includes(id))) {
    throw new InputError(`field "only": expected one of this scenario's rulebooks: ${rulebooks.join(", ")}`);
  }
  const known = (only ?? rulebooks).flatMap((id) => findRulebook(id).clauses.map((clause) => clause.id));
  const unknown = expectation.clauses?.find((id) => !known.includes(id));
  if (unknown === undefined) return { expectation: { ...expectation, only } };
  const guess = nearest(unknown, known);
  const hint = guess ? `did you mean "${guess}"?` : "`venuespec rules` lists them";
  throw new InputError(`field "clauses": no clause ${quoted(unknown)} in ${(only ?? rulebooks).join(" or ")}: ${hint}`);
}

/** The steps that apply under one rulebook. */
export const stepsUnder = (scenario: Scenario, rulebook: string): Scenario["steps"] =>
  scenario.steps.filter((step) => "event" in step || (step.expectation.only?.includes(rulebook) ?? true));

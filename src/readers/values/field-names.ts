import { InputError } from "../../../spec/model/input-error.js";
import { REPORTS } from "../../protocol/report-schema.js";
import { requestSchemas } from "../../protocol/request-schema.js";
import { allParameters } from "../../protocol/vocabulary.js";
import { folded, placed, unknownWord } from "../../text/complaints.js";
import type { InputOptions } from "../input-types.js";
import { assignment } from "./tidy-params.js";
import { spelling } from "./words.js";

const fieldsIn = (schemas: Record<string, { shape: object }>): string[] =>
  Object.values(schemas).flatMap((schema) => Object.keys(schema.shape));

export const EVENT_FIELDS = [...new Set([...fieldsIn(requestSchemas()), "symbol", "collarBid", "collarAsk"])];
export const FIELDS = [...new Set([...EVENT_FIELDS, ...fieldsIn(REPORTS), ...Object.keys(allParameters())])];

const properName = spelling(
  FIELDS,
  Object.fromEntries(Object.keys(allParameters()).map((name) => [name, `params${folded(name)}`])),
);

/** Finds the protocol's name for a user's column or field, under `--column` and `--ignore-field`. */
export class FieldNames {
  private readonly chosen = new Map<string, string>();
  private readonly ignored: ReadonlySet<string>;

  constructor({ column = [], ignoreField = [] }: InputOptions) {
    this.ignored = new Set(ignoreField.map(folded));
    try {
      for (const [field, theirs] of column.map(assignment)) {
        if (!FIELDS.includes(properName(field))) {
          throw new InputError(
            `${unknownWord("field", field, EVENT_FIELDS)} (the field comes first, as in qty=Shares)`,
          );
        }
        this.chosen.set(folded(theirs), properName(field));
      }
    } catch (error) {
      throw placed("--column", error);
    }
  }

  /** Gives nothing for a name that is to be left out, and an unknown name as it is. */
  of(name: string): string | undefined {
    if (this.chosen.size === 0 && this.ignored.size === 0) return properName(name);
    const chosen = this.chosen.get(folded(name));
    if (chosen !== undefined) return chosen;
    const replaced = [...this.chosen.values()].includes(properName(name));
    return replaced || this.ignored.has(folded(name)) ? undefined : properName(name);
  }

  /** As by `--ignore-field cancel.qty`. */
  ignoredOn(type: string, field: string): boolean {
    return this.ignored.size > 0 && this.ignored.has(folded(type + field));
  }
}

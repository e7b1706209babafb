import { InputError } from "../../../spec/model/input-error.js";
import { REPORT_FIELDS } from "../../protocol/replies.js";
import { requestSchemas } from "../../protocol/request-schema.js";
import { allParameters } from "../../protocol/vocabulary.js";
import { fromRulebooks } from "../../registry.js";
import { atPlace, folded, quoted, unknownWord } from "../../text/complaints.js";
import type { InputOptions } from "../input-types.js";
import { withoutDecimals } from "./ids.js";
import { assignment } from "./tidy-params.js";
import { spelling } from "./words.js";

export const eventFields = fromRulebooks(() => [
  ...new Set([...Object.values(requestSchemas()).flatMap(({ shape }) => Object.keys(shape)), "collarBid", "collarAsk"]),
]);

const fields = fromRulebooks(
  () => new Set([...eventFields(), ...Object.values(REPORT_FIELDS).flat(), ...Object.keys(allParameters()), "seq"]),
);

export const isField = (name: string): boolean => fields().has(name);

const fieldSpelling = fromRulebooks(() =>
  spelling(
    [...fields()],
    Object.fromEntries(Object.keys(allParameters()).map((name) => [name, `params${folded(name)}`])),
  ),
);

/** Finds the protocol's name for a user's column or field, under `--column` and `--ignore-field`. */
export class FieldNames {
  private readonly properName = fieldSpelling();
  private readonly chosen = new Map<string, string>();
  private readonly ignored: ReadonlySet<string>;
  /** By field, what `--map` says that each code stands for. */
  private readonly codes = new Map<string, Map<string, string | null>>();

  constructor({ column = [], map = [], ignoreField = [] }: InputOptions) {
    this.ignored = new Set(ignoreField.map(folded));
    atPlace("--column", () => {
      for (const [field, theirs] of column.map(assignment))
        this.chosen.set(folded(theirs), this.known(field, "qty=Shares"));
    });
    for (const each of map) atPlace("--map", () => this.addCodes(each));
  }

  /** Gives nothing for a name that is to be left out, and an unknown name as it is. */
  of(name: string): string | undefined {
    if (this.chosen.size === 0 && this.ignored.size === 0) return this.properName(name);
    return this.chosen.get(folded(name)) ?? (this.ignored.has(folded(name)) ? undefined : this.properName(name));
  }

  /** The same for a whole header, or the keys of one object. A name that `--column` gives displaces the field's own. */
  ofAll(names: readonly string[]): (string | undefined)[] {
    const named = names.map((name) => this.of(name));
    if (this.chosen.size === 0) return named;
    const chosen = names.map((name) => this.chosen.get(folded(name)));
    return named.map((field, at) => (chosen[at] === undefined && chosen.includes(field) ? undefined : field));
  }

  /** As by `--ignore-field cancel.qty`. */
  ignoredOn(type: string, field: string): boolean {
    return this.ignored.size > 0 && this.ignored.has(folded(type + field));
  }

  /** What a value stands for under `--map`. One that it does not name stays as it is. */
  decoded(field: string, value: unknown): unknown {
    const codes = this.codes.get(field);
    if (codes === undefined || (typeof value === "object" && value !== null)) return value;
    const text = String(value ?? "").trim();
    const code = [text, withoutDecimals(text), text.toLowerCase()].find((each) => codes.has(each));
    return code === undefined ? value : codes.get(code);
  }

  private known(field: string, example: string): string {
    if (isField(this.properName(field))) return this.properName(field);
    throw new InputError(`${unknownWord("field", field, eventFields())} (the field comes first, as in ${example})`);
  }

  private addCodes(text: string): void {
    const [, name, pairs] = /^([^:=]+):([^=,]*=[^=,]*(?:,[^=,]*=[^=,]*)*)$/.exec(text) ?? [];
    if (!name || !pairs)
      throw new InputError(`expected FIELD:FROM=TO,… such as side:1=buy,2=sell, got ${quoted(text)}`);
    const field = this.known(name.trim(), "side:1=buy");
    const codes = this.codes.get(field) ?? new Map<string, string | null>();
    for (const pair of pairs.split(",")) {
      const [from = "", to] = pair.split("=").map((part) => part.trim());
      codes.set(from, to || null);
      if (!codes.has(from.toLowerCase())) codes.set(from.toLowerCase(), to || null);
    }
    this.codes.set(field, codes);
  }
}

import type { StartEvent } from "../../spec/model/events.js";
import { InputError } from "../../spec/model/input-error.js";
import type { Params } from "../../spec/model/settings.js";
import { findRulebook } from "../registry.js";
import { atPlace, oneOf } from "../text/complaints.js";
import type { InputOptions } from "./input-types.js";
import { readParamFlags } from "./values/tidy-params.js";

/** Gives a start its rulebook's full id, and refuses a parameter that the rulebook lacks. */
export function fullStart(name: string, params: Params): StartEvent {
  const { id, defaults } = findRulebook(name.trim().toLowerCase());
  const lacking = Object.keys(params).find((parameter) => !Object.hasOwn(defaults, parameter));
  if (lacking === undefined) return { type: "start", rulebook: id, params };
  throw new InputError(`${id} has no parameter "${lacking}": expected ${oneOf(Object.keys(defaults))}`);
}

/** Applies `--rulebook` and `--param` to a file's starts. */
export class Starts {
  readonly params: Params;
  /** The full id that `--rulebook` names. */
  readonly chosen?: string;

  constructor(private readonly options: InputOptions) {
    this.params = { ...options.baseParams, ...readParamFlags(options.param ?? []) };
    const { rulebook } = options;
    if (rulebook !== undefined) this.chosen = atPlace("--rulebook", () => fullStart(rulebook, {}).rulebook);
  }

  given({ rulebook, params }: StartEvent): StartEvent {
    const start = fullStart(rulebook, { ...params, ...this.params });
    if (this.chosen !== undefined && this.chosen !== start.rulebook) {
      this.options.notice?.(
        `the file names ${start.rulebook}, which is used; --rulebook only stands in for a missing start`,
      );
    }
    return start;
  }

  /** The one that `--rulebook` picks, or all of them. */
  among(starts: readonly StartEvent[]): StartEvent[] {
    const picked = starts.filter((start) => start.rulebook === this.chosen);
    return (picked.length > 0 ? picked : starts).map((start) => this.given(start));
  }

  missing(symbol: string | undefined): StartEvent {
    if (this.chosen !== undefined) return fullStart(this.chosen, this.params);
    const whose = symbol === undefined ? "" : ` for the symbol "${symbol}"`;
    throw new InputError(`expected a start${whose} before this line: add one, or pass --rulebook`);
  }
}

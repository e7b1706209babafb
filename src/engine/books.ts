import type { Rulebook } from "../../spec/common/venue.js";
import type { MarketEvent } from "../../spec/model/events.js";
import { InputError } from "../../spec/model/input-error.js";
import type { Report } from "../../spec/model/reports.js";
import type { Params } from "../../spec/model/settings.js";
import { LIMITS, withCommas } from "../text/limits.js";
import { Engine } from "./engine.js";

/** The books that one start opens: an engine for each symbol, with its own clock and ids. */
export class Books {
  /** Over all books. */
  liveCount = 0;
  private readonly engines = new Map<string | undefined, Engine>();

  /** Throws an InputError for parameters that the rulebook does not take. */
  constructor(
    private readonly rulebook: Rulebook,
    readonly params: Params,
    private readonly report: (report: Report, symbol: string | undefined) => void,
  ) {
    this.engines.set(undefined, this.open(undefined));
  }

  now(symbol: string | undefined): number {
    return this.engines.get(symbol)?.now ?? 0;
  }

  apply(event: MarketEvent): void {
    const known = this.engines.get(event.symbol);
    const engine = known ?? this.open(event.symbol);
    const before = engine.liveCount;
    engine.apply(event);
    this.liveCount += engine.liveCount - before;
    if (!known) this.engines.set(event.symbol, engine);
  }

  private open(symbol: string | undefined): Engine {
    if (this.engines.size > LIMITS.symbols)
      throw new InputError(`more than the limit of ${withCommas(LIMITS.symbols)} symbols`);
    return new Engine(this.rulebook, this.params, { report: (report) => this.report(report, symbol) });
  }
}

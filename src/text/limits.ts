import { InputError } from "../../spec/model/input-error.js";

/** What a file or a request may hold. docs/formats.md states each figure. */
export const LIMITS = {
  /** Characters in one line or array element of a JSON file. A log's `book` report can be long. */
  line: 16 * 2 ** 20,
  /** Bytes in one request to `serve`, and characters in one row of a table. */
  request: 2 ** 20,
  /** Also the fields of one JSON object. */
  columns: 1000,
  /** Values in one JSON text. */
  values: 600_000,
  nesting: 32,
  scenarioLength: 2 ** 17,
  /** Values in a scenario, counting an alias as all that it stands for. */
  scenarioValues: 200_000,
  /** Characters in an id, an account or a symbol. */
  name: 256,
  /** Small enough that the size of a full book is an exact number. */
  qty: 10_000_000_000,
  /** With a `quantityStep` below 1, the most steps in a quantity. */
  steps: 10 ** 15,
  step: 1_000_000,
  stepPlaces: 12,
  /** In a peg's offset, or an order's discretion. */
  ticks: 1_000_000,
  tiers: 100,
  liveOrders: 500_000,
  symbols: 20_000,
  /** Events in a file that is replayed, and so held in memory. */
  replayed: 200_000,
} as const;

export const withCommas = (count: number): string => String(count).replace(/\B(?=(\d{3})+$)/g, ",");

export const counted = (count: number, noun: string): string => `${withCommas(count)} ${noun}${count === 1 ? "" : "s"}`;

export const overLimit = (limit: number, what: string): InputError =>
  new InputError(`more than the limit of ${withCommas(limit)} ${what}`);

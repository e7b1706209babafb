import type { WireEvent } from "../protocol/wire-types.js";
import type { StoryLine } from "./finding.js";

/** One way in which an engine lawfully differs from a rulebook's defaults. `fit --json` lists them as `conventions`. */
export interface Convention {
  readonly parameter: string;
  readonly value: unknown;
  /** What the engine does, in a sentence. */
  readonly means: string;
  readonly clause: string | undefined;
  /** A few events that show it. There are none for a value that was taken from `--profile`. */
  readonly events: readonly WireEvent[];
  readonly story: readonly StoryLine[];
  /** What the engine made of the last of them, and what the profile would give without this value. */
  readonly got: string | undefined;
  readonly byDefault: string | undefined;
}

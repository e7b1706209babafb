import type { Params } from "../../spec/model/settings.js";
import type { Letter, LetterMaker } from "./letters.js";

/** A few letters that meet one another. All the letters of a rulebook together would allow no useful depth. */
export interface Theme {
  readonly name: string;
  /** In cents. The default is 10.00. */
  readonly centre?: number;
  /** The user's parameters override these. */
  readonly params?: Params;
  /** It is played for a buy only, because the rule has no mirror image. */
  readonly oneSided?: true;
  /** How many of the cancels and replaces that all themes share it has, if not all. */
  readonly requests?: number;
  /** Played before every sequence, and not counted in its depth. */
  readonly opening?: (make: LetterMaker) => Letter[];
  readonly letters: (make: LetterMaker) => Letter[];
}

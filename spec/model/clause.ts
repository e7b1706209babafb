/**
 * Where a clause comes from: what the words mean on any order book, an SEC filing, the exchange's own specification,
 * or our reading of a gap.
 */
export const ALL_MARKS = ["definition", "filing", "spec", "reading"] as const;
export type Mark = (typeof ALL_MARKS)[number];

export interface Clause {
  /** The same in every rulebook that has the clause, such as "iex.reprice". */
  readonly id: string;
  /** A few words. A cancel or a reject gives them as its reason. */
  readonly title: string;
  /** One sentence, written for a buy. */
  readonly statement: string;
  /** The rule or document, such as "IEX Rule 11.190(b)(7)(E)(i)". */
  readonly citation: string;
  readonly mark: Mark;
  /** The filing or specification in which we read it. A definition or a reading has none. */
  readonly source?: string;
  /** The sources support more than one answer. The reference picks one, and no other engine is held to it. */
  readonly unsettled?: true;
  /** Of the trades that it makes at one price, each order's total counts, and not who met whom. */
  readonly pooled?: true;
}

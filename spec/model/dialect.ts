/** How a venue writes orders in FIX, as its differences from the plain dialect. */
export interface Dialect {
  /** What `--dialect` calls it. */
  readonly name: string;
  /** Where its tags were read. */
  readonly source?: string;
  /**
   * From an order's field, such as "stopPrice", or one value of it, such as "tif=ioc", to its tags, such as
   * "40=P|18=M". "{}" stands for the field's value. A count of ticks is written as an amount of money, which "{signed}"
   * makes negative for a sell, or else as "{ticks}". Null means that the venue has no such instruction.
   */
  readonly instructions?: Readonly<Record<string, string | null>>;
  /** From a parameter's value, such as "priceSliding=display", to the tags with which each order asks for it. */
  readonly parameters?: Readonly<Record<string, string>>;
  /** Tags that every new or replaced order carries. */
  readonly everyOrder?: string;
  /** The tag that a trade's two fills share. */
  readonly matchId?: number;
  /** The tag of a report that gives the order's working price. */
  readonly workingPrice?: number;
  /** The ExecRestatementReason (378) of an order that has been re-priced. */
  readonly repriceReason?: string;
  /** False if a Logon may not reset the sequence numbers. */
  readonly resetOnLogon?: boolean;
  /** What a reader should know, such as which tags no source confirms. */
  readonly notes?: readonly string[];
}

/** How the exchanges differ, and what the two filings changed. The limit on periods, which the first removed, is the parameter drillMaxPeriods. */
export interface Version {
  // EDGX alone, before and after
  readonly bulkTakesNoBulk?: true;
  // SR-CboeBZX-2022-049
  readonly closeSkipsFatFinger?: true;
  // SR-CboeEDGX-2023-048
  readonly marketOrdersDrill?: true;
  readonly staysAtEqualLimit?: true;
  /** Later orders join the side's process, and an improving NBBO restarts it. */
  readonly oneProcessPerSide?: true;
  readonly stopsShareByTrigger?: true;
  readonly heldOrdersSkipWidth?: true;
}

/** What the two filings changed. */
export interface Version {
  /** SR-CboeBZX-2022-049: the limit on periods goes, and LOC orders skip the fat finger check. */
  readonly unlimitedPeriods: boolean;
  readonly closeSkipsFatFinger: boolean;
  /** SR-CboeEDGX-2023-048: the rest. */
  readonly marketOrdersDrill: boolean;
  readonly staysAtEqualLimit: boolean;
  readonly oneProcessPerSide: boolean;
  readonly restartsOnImprovement: boolean;
  readonly stopsShareByTrigger: boolean;
  readonly heldOrdersSkipWidth: boolean;
}

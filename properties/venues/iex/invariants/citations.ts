import { atCeiling, behindAway, type Fits, moves, passesAway } from "../../../invariants/ledger/fits.js";

export const CITATIONS: Readonly<Record<string, Fits>> = {
  "iex.adjust-on-arrival": (o, r, l) => atCeiling(o, r, l) && !moves(o),
  "iex.adjust-at-rest": atCeiling,
  "iex.reprice": atCeiling,
  "iex.slide-displayed": behindAway,
  "iex.slide-hidden": (o, r, l) => o.isHidden && passesAway(o, r, l),
  "iex.follow": (o, _, { market, before }) => moves(o) && market !== before,
  "iex.bands": ({ side, ceiling }, { price }, { market }) => price === market.band[side] && price !== ceiling,
  "iex.follow-band": (o, _, { market, before }) => moves(o) && market.band !== before.band,
  "iex.short-sale": ({ terms }, _, { market }) => terms.short === true && market.ssr,
  "iex.short-sale-follows": (o) => o.terms.short === true && moves(o),
};

/**
 * Makes faults under one rulebook. `rules` is the clause that the fault breaks, or a list of it and the other clauses
 * that a verdict may fairly name.
 */
export const under =
  (rulebook, params = {}) =>
  (rules, name, slip) => ({ rulebook, params, clauses: [rules].flat().map(({ id }) => id), name, slip });

export const onPriceTime = under("price-time");
export const onProRata = under("price-time", { allocation: "pro-rata" });
export const onIex = under("iex@2023-01");
export const onNyse = under("nyse-american@2023-10");
export const onBzx = under("bzx-options@2022-10");
export const onEdgx = under("edgx-options@2023-07");

/**
 * Makes faults under one rulebook. `rules` is the clause to blame, or a list of it and then the other clauses that are
 * related to the fault.
 */
export const under =
  (rulebook, params = {}) =>
  (rules, name, slip) => {
    const clauses = [rules].flat().map(({ id }) => id);
    return { rulebook, params, clause: clauses[0], clauses, name, slip };
  };

export const onPriceTime = under("price-time");
export const onProRata = under("price-time", { allocation: "pro-rata" });
export const onIex = under("iex@2023-01");
export const onNyse = under("nyse-american@2023-10");
export const onBzx = under("bzx-options@2022-10");
export const onEdgx = under("edgx-options@2023-07");

/** The same engine, with these fields in its `hello`. */
export const declaring = (hello, slip) => Object.assign((id) => ({ ...slip(id), ...hello }), slip);

/** For a fault that takes many events to show. Its counterexample may have up to `least`. */
export const needing = (least, fault) => ({ ...fault, least });

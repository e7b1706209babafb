import { describe, expect, it } from "vitest";
import { checkEngine } from "../../src/commands/check/check-engine.js";
import { engineOf, fokIsIoc, hearing, ignoringReplace, iocRests, saying, tradesOnly, withoutBook } from "./engines.js";

const without = (field) => hearing(({ [field]: _, ...event }) => event);
const deafTo = (type) => hearing((event) => (event.type === type ? { type: "clock", t: event.t } : event));
const dLimitAs = (from, to) => hearing((event) => (event.dLimit === from ? { ...event, dLimit: to } : event));
const isReduction = (event, order) => event.price === undefined && event.qty < order.open;

// Each engine gets one instruction wrong, so the clause to cite is one of those that define that instruction.
const FAULTS = [
  ["an IOC that rests", "price-time", iocRests, ["common.ioc"]],
  ["a FOK that fills in part", "price-time", fokIsIoc, ["common.fok"]],
  ["a cancel that does nothing", "price-time", deafTo("cancel"), ["common.cancel"]],
  ["a reduction that does nothing", "price-time", ignoringReplace(isReduction), ["common.reduce"]],
  ["post-only that takes", "price-time", without("postOnly"), ["price-time.post-only"]],
  ["no self-trade prevention", "price-time", without("selfTrade"), ["price-time.self-trade"]],
  ["a stop that enters at once", "price-time", without("stopPrice"), ["price-time.stop-held"]],
  ["an IOC that rests", "iex", iocRests, ["common.ioc"]],
  ["no re-price after ten milliseconds", "iex", dLimitAs("reprice", "stay"), ["iex.reprice"]],
  ["no cancel after ten milliseconds", "iex", dLimitAs("cancel", "stay"), ["iex.cancel"]],
  ["a re-price that was not asked for", "iex", dLimitAs("stay", "reprice"), ["iex.stay-adjusted"]],
  ["no adjustment", "iex", deafTo("cqi"), ["iex.adjust-on-arrival", "iex.adjust-at-rest", "iex.take-when-adjusted"]],
  ["no short sale test", "iex", deafTo("ssr"), ["iex.short-sale"]],
  ["an IOC that rests", "edgx-options", iocRests, ["common.ioc", "cboe.not-open"]],
  ["a cancel that does nothing", "edgx-options", deafTo("cancel"), ["common.cancel"]],
  ["no election by a sale elsewhere", "edgx-options", deafTo("sale"), ["cboe.stop-elected"]],
  [
    "an ALO that takes at its limit",
    "nyse-american",
    without("alo"),
    ["nyse.alo-takes", "nyse.alo-steps-back", "nyse.alo-locks"],
  ],
  [
    "a reserve order that shows all",
    "nyse-american",
    hearing((event) => (event.displayQty ? { ...event, displayQty: undefined } : event)),
    ["nyse.reserve"],
    // Trades alone cannot tell a wrong reserve from a wrong ALO that meets it.
    { features: ["reserve", "away", "hidden", "cancel", "replace"] },
  ],
];

describe.each([
  ["its book", true],
  ["its trades alone", false],
])("the clause that is blamed, from %s", (_, book) => {
  it.each(FAULTS)("for %s on %s", async (_, rulebook, fault, clauses, options = {}) => {
    const features = [...withoutBook(rulebook).filter((name) => name !== "validation"), ...(book ? ["book"] : [])];
    const { findings, text, matches } = await checkEngine(engineOf({ wrap: tradesOnly(fault), features }), {
      rulebook,
      ...options,
    });
    expect(clauses, text).toContain(findings[0]?.clause.id);
    expect(findings[0].story.length, text).toBeLessThanOrEqual(6);
    expect(matches).toBeNull();
  });
});

describe("the argument", () => {
  it("cites the filing for a filed clause", async () => {
    const { text } = await checkEngine(engineOf({ wrap: dLimitAs("reprice", "stay") }), { rulebook: "iex" });
    expect(text).toContain("IEX Rule 11.190(b)(7)(E)(i) [filing SR-IEX-2022-10]");
    expect(text).not.toContain("our reading");
  });

  it("names a broken invariant, and never calls a definition our reading", async () => {
    const { text, findings } = await checkEngine(engineOf({ wrap: tradesOnly(fokIsIoc) }), {
      rulebook: "price-time",
      features: ["fok"],
    });
    expect(text.split("\n")[0]).toMatch(/it breaks common.fok \[definition\]$/);
    expect(findings[0].invariant.name).toMatch(/^(fokIsAllOrNothing|immediateOrderNeverRests)$/);
    expect(text).not.toContain("our reading");
  });

  it("finds the invariant in one wrong trade of an engine that says nothing else", async () => {
    const atTakersPrice = saying((reports, { price }) => reports.map((report) => ({ ...report, price })));
    const { findings } = await checkEngine(engineOf({ wrap: tradesOnly(atTakersPrice), features: [] }), {
      rulebook: "price-time",
    });
    expect(findings[0]).toMatchObject({
      invariant: { name: "tradesAtTheRestingPrice" },
      clause: { id: "common.trade" },
    });
  });
});

import { describe, expect, it } from "vitest";
import { formatPrice } from "../../spec/model/price.js";
import { checkEngine } from "../../src/commands/check/check-engine.js";
import { engineOf, liveOrder, saying, tradesOnly, withoutBook } from "./engines.js";

const isTrade = ({ type }) => type === "trade";
const POOLED = ["common.pro-rata", "cboe.opening-cross"];

/** Reverses the prints within each run that shares a price and is pooled. */
function shufflePools(reports) {
  const runs = [];
  for (const report of reports) {
    const last = runs.at(-1)?.[0];
    if (POOLED.includes(report.rule) && last?.rule === report.rule && last.price === report.price)
      runs.at(-1).unshift(report);
    else runs.push([report]);
  }
  return runs.flat();
}

function mergePrints(reports) {
  const prints = [];
  for (const trade of reports.filter(isTrade)) {
    const last = prints.at(-1);
    if (last?.buy === trade.buy && last.sell === trade.sell && last.price === trade.price) last.qty += trade.qty;
    else prints.push({ ...trade });
  }
  return [...prints, ...reports.filter(({ type }) => type === "book")];
}

const rowsOf = (reference, id) => [...reference.book().bids, ...reference.book().asks].filter((row) => row.id === id);

const statementsOf = (reference, id) =>
  rowsOf(reference, id).map(({ qty, price, displayPrice }) => ({
    type: "resting",
    id,
    qty,
    price: formatPrice(price),
    displayQty: displayPrice === null ? 0 : qty,
    displayPrice: displayPrice === null ? null : formatPrice(displayPrice),
  }));

const acknowledging = (type) =>
  saying((reports, event) => {
    if (event.type !== "order" || reports.some((report) => report.type === "rejected")) return reports;
    const own = reports.findIndex(
      (report) => report.t === event.t && [report.id, report.buy, report.sell].includes(event.id),
    );
    return reports.toSpliced(own, 0, { type, id: event.id, qty: event.qty, price: event.price });
  });

const STYLES = {
  "only trades": tradesOnly(),
  "merged prints": saying(mergePrints),
  "split prints": saying((reports) =>
    reports.flatMap((each) =>
      isTrade(each) && each.qty > 1
        ? [
            { ...each, qty: 1 },
            { ...each, qty: each.qty - 1 },
          ]
        : [each],
    ),
  ),
  "pooled prints in another order": saying(shufflePools),
  "acknowledgements, extra fields, numbers for prices and no stamps": saying((reports) => [
    { type: "ack", seq: 7 },
    ...reports.map(({ t: _t, rule: _rule, ...report }) => ({
      ...report,
      venue: "X",
      reason: 12,
      price: report.price && Number(report.price),
    })),
  ]),
  "cancel for reject and reject for cancel": saying((reports, event) =>
    reports.map((report) => {
      if (report.type === "rejected") return { type: "cancelled", id: report.id, qty: event.qty ?? 0 };
      return report.type === "cancelled" ? { type: "rejected", id: report.id } : report;
    }),
  ),
  "states before trades": saying((reports) => [
    ...reports.filter((each) => !isTrade(each)),
    ...reports.filter(isTrade),
  ]),
  "states after trades": saying((reports) => [...reports.filter(isTrade), ...reports.filter((each) => !isTrade(each))]),
  "no restatements": saying((reports, event) =>
    reports.filter(
      (report, at) =>
        report.type !== "resting" ||
        (event.type === "order" && at === reports.findIndex((each) => each.id === event.id)),
    ),
  ),
  "no cancels": saying((reports) => reports.filter(({ type }) => type !== "cancelled" && type !== "rejected")),
  "a restatement of every row that is touched": saying((reports, _, reference) => [
    ...reports,
    ...[...new Set(reports.flatMap(({ id, buy, sell }) => [id, buy, sell]))].flatMap((id) =>
      statementsOf(reference, id),
    ),
  ]),
  "resting as an acknowledgement": acknowledging("resting"),
  "held as an acknowledgement": acknowledging("held"),
  "a replace as a cancel and a new order": (answer, reference) => (event) => {
    const old =
      event.type === "replace" &&
      event.t < (reference.nextTimer() ?? Number.POSITIVE_INFINITY) &&
      liveOrder(reference, event.id);
    const reports = answer(event);
    const accepted = old && !reports.some(({ type }) => type === "rejected");
    return accepted ? [{ type: "cancelled", id: event.id, qty: old.open }, ...reports] : reports;
  },
};

const RUNS = 50;

describe.each(["price-time", "iex", "edgx-options", "nyse-american"])("a sound engine for %s", (rulebook) => {
  it.each(Object.entries(STYLES))("passes with %s", async (style, wrap) => {
    const seed = style.length;
    const engine = engineOf({ wrap, features: withoutBook(rulebook), params: ["allocation"] });
    const result = await checkEngine(engine, { rulebook, runs: RUNS, seed });
    expect(result.verdict, result.text).toBe("held");
    expect(result.trades).toBeGreaterThan(100);
  });
});

const changing = (type, change) =>
  saying((reports, event) =>
    reports.map((report) => (report.type === type ? { ...report, ...change(report, event) } : report)),
  );

const adding = (report) =>
  saying((reports, event) =>
    event.type === "order" && !reports.some(isTrade) ? [...reports, report(event)] : reports,
  );

const LIES = {
  "cancelled, of an order that lives": adding(({ id, qty }) => ({ type: "cancelled", id, qty })),
  "rejected, of an order that lives": adding(({ id }) => ({ type: "rejected", id })),
  "held, of an order on the book": changing("resting", () => ({ type: "held" })),
  "resting, of an order that is gone": changing("cancelled", (_, { price }) => ({ type: "resting", price })),
  "resting, at another price": changing("resting", () => ({ price: "7.77" })),
  "resting, with another size": changing("resting", ({ qty }) => ({ qty: qty + 1 })),
  "resting, displayed when it is not": changing("resting", ({ price }) => ({ displayPrice: price })),
  "cancelled, with another quantity": changing("cancelled", ({ qty }) => ({ qty: qty + 1 })),
};

describe("an engine whose trades are right", () => {
  it.each(Object.entries(LIES))("fails if its last word is %s", async (_, wrap) => {
    const result = await checkEngine(engineOf({ wrap, features: withoutBook("price-time") }), {
      rulebook: "price-time",
    });
    expect(
      result.findings.map(({ symptom }) => symptom),
      result.text,
    ).toEqual(["false report"]);
    expect(result.findings[0].story.length).toBeLessThanOrEqual(2);
  });
});

describe("a number that cannot be", () => {
  it.each([
    [
      "a quantity of 0",
      saying((reports) => reports.flatMap((each) => (isTrade(each) ? [each, { ...each, qty: 0 }] : [each]))),
    ],
    ["a quantity of -1", changing("trade", () => ({ qty: -1 }))],
    ["a quantity of 0.5", changing("trade", () => ({ qty: 0.5 }))],
    ["a price of 10.049999999999999", changing("trade", () => ({ price: 10.049999999999999 }))],
    ["a price of null", changing("trade", () => ({ price: null }))],
  ])("is a fault and not a malformed reply: %s", async (words, wrap) => {
    const { findings } = await checkEngine(engineOf({ wrap }), { rulebook: "price-time" });
    expect(findings[0]).toMatchObject({ symptom: "impossible number", got: expect.stringContaining(words) });
  });
});

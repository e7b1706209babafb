import { expect, test } from "vitest";
import { Random } from "../../properties/arbitraries/random.js";
import { buy, sell, textOf, trade } from "./logs.js";
import { auditTexts, linesOf } from "./views.js";

const EVENTS_APART = 300;
const FAULTS = ["queue", "level", "price", "missing"];

/** The log of a plain book that errs now and then, and goes on from what it did. Gives the lines of its faults too. */
function faultyLog(seed, showsAggressors) {
  const random = new Random(seed);
  const [lines, planted, book] = [[], [], []];
  for (let t = 1, due = EVENTS_APART; planted.length < 20; t++) {
    const oldest = book.findIndex((order) => t - order.t > 100);
    if (oldest >= 0) lines.push({ type: "cancel", t, id: book.splice(oldest, 1)[0].id });
    const sign = random.chance(0.5) ? 1 : -1;
    const order = { id: `o${t}`, t, sign, qty: random.between(1, 9), cents: 1000 + sign * random.between(-6, 2) };
    const row = () => (sign > 0 ? buy : sell)(order.id, order.qty, String(order.cents / 100), { t });
    const met = book.filter((other) => other.sign !== sign && sign * (order.cents - other.cents) >= 0);
    met.sort((a, b) => sign * (a.cents - b.cents) || a.t - b.t);
    const kind = t >= due ? FAULTS[planted.length % FAULTS.length] : undefined;
    const isAtTop = (other) => other.cents === met[0].cents;
    const instead = {
      queue: met.slice(1).find(isAtTop),
      level: met.find((other) => !isAtTop(other)),
      price: met[0],
      missing: met[0],
    }[kind];
    if (instead) {
      due = t + EVENTS_APART;
      order.qty = Math.min(order.qty, instead.qty);
      met.splice(0, met.length, ...(kind === "missing" ? [] : [instead]));
      planted.push(lines.length + (showsAggressors && kind !== "missing" ? 2 : 1));
    }
    if (showsAggressors) lines.push(row());
    for (const other of met) {
      const qty = Math.min(order.qty, other.qty);
      const cents = other.cents + (instead && kind === "price" ? sign : 0);
      if (qty > 0)
        lines.push(trade(...(sign > 0 ? [order.id, other.id] : [other.id, order.id]), qty, String(cents / 100), { t }));
      [order.qty, other.qty] = [order.qty - qty, other.qty - qty];
      if (other.qty === 0) book.splice(book.indexOf(other), 1);
    }
    if (order.qty > 0) book.push(order);
    if (order.qty > 0 && !showsAggressors) lines.push(row());
  }
  return { text: textOf([...lines, { type: "clock", t: 1e12 }]), planted };
}

test.each([
  ["full", true],
  ["market-data", false],
])("in the %s view, each of 20 faults is found at its line, and nothing else", async (view, showsAggressors) => {
  for (let seed = 1; seed <= Number(process.env.AUDIT_SEEDS ?? 1); seed++) {
    const { text, planted } = faultyLog(seed, showsAggressors);
    expect(linesOf(await auditTexts({ "log.jsonl": text }, { view }))).toEqual(planted);
  }
});

test.each([
  [49_999, 1],
  [50_000, 0],
])("after %i more have ended, %i trade of a cancelled order is judged", async (ended, judged) => {
  const churn = Array.from({ length: ended }, (_, n) => buy(`b${n}`, 1, "1.00", { tif: "ioc" }));
  const log = [sell("a", 5, "10.00"), { type: "cancel", id: "a" }, ...churn, trade(null, "a", 5, "10.00")];
  expect((await auditTexts({ "log.jsonl": textOf(log) }, { view: "market-data" })).trades).toEqual({ read: 1, judged });
});

test("a trade that is logged too late to be put back is bad input, and no fault", async () => {
  const later = Array.from({ length: 2500 }, (_, n) => buy(`b${n}`, 1, "1.00", { t: 3 + n }));
  const log = [
    sell("a", 5, "10.00", { t: 1 }),
    buy("x", 5, "10.00", { t: 2 }),
    ...later,
    trade("x", "a", 5, "10.00", { t: 2 }),
  ];
  await expect(auditTexts({ "log.jsonl": textOf(log) })).rejects.toThrow(/line 2503 is logged over 1,000 lines after/);
});

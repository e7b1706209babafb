import { Judge } from "../../properties/invariants/index.js";
import { parsePrice } from "../../spec/model/price.js";
import { decodeParams, decodeRequest } from "../../src/protocol/wire.js";
import { findRulebook } from "../../src/registry.js";

// A history is written a step to a line:   [@time] event > report; report [= bids / asks]
// A row is id:qty@price, with ~ if it is not displayed, or ~price if it is displayed elsewhere.
// Without "=", the book is what the reports leave.

export const EVERYTHING = { book: true, states: true };
export const TRADES_ONLY = { book: false, states: false };

const quote = (text) => (text === "-" ? null : text);
const parsed = (text = "true") => (/^(\d+|true|false)$/.test(text) ? JSON.parse(text) : text);
const settings = (words) => Object.fromEntries(words.map((word) => word.split("=")).map(([k, v]) => [k, parsed(v)]));
const nanoseconds = (text) => Number.parseInt(text, 10) * { ns: 1, us: 1e3, ms: 1e6, s: 1e9 }[text.replace(/\d/g, "")];

function wireEvent([type, a, b, c, ...more]) {
  if (type === "buy" || type === "sell")
    return { type: "order", side: type, id: a, qty: Number(b), ...(c !== "mkt" && { price: c }), ...settings(more) };
  if (type === "cancel" || type === "replace") return { type, id: a, ...settings([b, c].filter(Boolean)) };
  if (type === "away") return { type, bid: quote(a), ask: quote(b) };
  if (type === "bands") return { type, lower: quote(a), upper: quote(b) };
  if (type === "cqi") return { type, side: a, price: quote(b) };
  if (type === "session") return { type, phase: a, ...(b && { collar: { bid: b, ask: c } }) };
  return { type, ...(type === "ssr" && { on: true }), ...(type === "sale" && { price: a }) };
}

function rowOf(text) {
  const [, id, qty, price, tilde, display] = /^(\w+):(\d+)@([\d.]+)(~?)(.*)$/.exec(text);
  const displayPrice = tilde && !display ? null : parsePrice(display || price);
  return { id, qty: Number(qty), price: parsePrice(price), displayPrice };
}

function reportOf([type, subject, ...more], t) {
  const stamp = { t, rule: "common.rest", ...settings(more) };
  if (type === "rest") {
    const row = rowOf(subject);
    return { type: "resting", ...row, displayQty: row.displayPrice === null ? 0 : row.qty, ...stamp };
  }
  const [id, qty] = subject.split(":");
  if (type !== "trade") return { type, id, qty: Number(qty), reason: "", ...stamp };
  const [buy, rest] = subject.split("/");
  const row = rowOf(rest);
  return { type, buy, sell: row.id, qty: row.qty, price: row.price, ...stamp };
}

function rowsAfter(rows, report) {
  if (report.type === "rejected") return rows;
  if (report.type === "trade")
    return rows
      .map((row) => (row.id === report.buy || row.id === report.sell ? { ...row, qty: row.qty - report.qty } : row))
      .filter((row) => row.qty > 0);
  const { id, qty, price, displayPrice } = report;
  return [
    ...rows.filter((row) => row.id !== id),
    ...(report.type === "resting" ? [{ id, qty, price, displayPrice }] : []),
  ];
}

const words = (text = "") => text.split(" ").filter(Boolean);

export function stepsOf(text) {
  const sides = new Map();
  let [t, rows] = [0, []];
  const side = (name, sign) =>
    rows
      .filter((row) => sides.get(row.id) === name)
      .sort((a, b) => sign * (a.price - b.price) || !a.displayPrice - !b.displayPrice);
  return text
    .split("\n")
    .filter((line) => line.trim())
    .map((line) => {
      const [story, listed] = line.split(" = ");
      const [request, answers = ""] = story.split(">");
      const said = words(request);
      if (said[0].startsWith("@")) t = nanoseconds(said.shift().slice(1));
      const event = decodeRequest({ ...wireEvent(said), t }, t);
      if (event.type === "order") sides.set(event.id, event.side);
      const reports = answers
        .split(";")
        .map(words)
        .filter((report) => report.length > 0)
        .map((report) => reportOf(report, t));
      rows = reports.reduce(rowsAfter, rows);
      if (listed === undefined) return { event, reports, book: { bids: side("buy", -1), asks: side("sell", 1) } };
      const [bids, asks = []] = listed.split("/").map((half) => words(half).map(rowOf));
      rows = [...bids, ...asks];
      return { event, reports, book: { bids, asks } };
    });
}

/** `venue` is a rulebook and then its parameters, such as "price-time allocation=pro-rata". */
export function judgeOf(venue, gives) {
  const [name, ...params] = words(venue);
  return new Judge(findRulebook(name), decodeParams(settings(params)), gives);
}

/**
 * Every violation in a history, of which the judge is shown only what `gives` promises.
 * Citations are judged only in a history that troubles to write one.
 */
export function violationsIn(venue, text, gives = EVERYTHING) {
  const judge = judgeOf(venue, gives);
  const violations = stepsOf(text).flatMap(({ event, reports, book }) =>
    judge.observe({
      event,
      reports: gives.states ? reports : reports.filter((report) => report.type === "trade"),
      book: gives.book ? book : undefined,
    }),
  );
  return violations.filter(({ invariant }) => text.includes("rule=") || invariant !== "reportsCiteAClauseThatApplies");
}

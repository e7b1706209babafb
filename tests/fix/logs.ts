import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { folder, venuespec } from "../oracle/cli.js";
import { framed } from "./messages.js";

/**
 * Writes a log from lines such as "A> 35=D|…" (firm A to the venue) and "A< 35=8|…". It numbers and times them, a
 * second apart, unless a line gives its own 34 or 52, and it names ACME and a new ExecID where a line does not.
 */
export function logOf(lines, version = "FIX.4.4") {
  const numbers = new Map();
  return lines.map((line, index) => {
    const [, firm, way, type, body = ""] = /^(\w+)([<>]) (35=\w)(\|.*)?$/.exec(line);
    const given = (tag) => new RegExp(`\\|${tag}=([^|]*)`).exec(body)?.[1];
    const seq = Number(given(34) ?? (numbers.get(firm + way) ?? 0) + 1);
    if (!given(43)) numbers.set(firm + way, seq);
    const unless = (tag, value) => (given(tag) === undefined ? `|${tag}=${value}` : "");
    const parties = way === ">" ? `|49=${firm}|56=VENUE` : `|49=VENUE|56=${firm}`;
    const about = /[8DFG]$/.test(type) ? unless(55, "ACME") + (type === "35=8" ? unless(17, `E${index}`) : "") : "";
    return framed(type + unless(34, seq) + parties + unless(52, timeOf(index)) + about + body, version);
  });
}

export const timeOf = (second) => `20240305-14:30:${String(second).padStart(2, "0")}.000`;

const SIDES = { buy: 1, sell: 2 };

/** The lines of one order's life. Each report states the sums that its arguments give. */
export function order(firm, id, side, qty, price, more = "") {
  const report = (type, status, cum, leaves, fields) =>
    `${firm}< 35=8${fields.includes("|11=") ? "" : `|11=${id}`}|37=${firm}${id}|54=${SIDES[side]}|150=${type}|39=${status}|14=${cum}|151=${leaves}${fields}`;
  const sent = `${firm}> 35=D|11=${id}|54=${SIDES[side]}|38=${qty}|40=2|44=${price}${more}`;
  const ack = (fields = "") => report(0, 0, 0, qty, fields);
  const fill = (last, at, cum = last, fields = "") =>
    report("F", cum < qty ? 1 : 2, cum, qty - cum, `|32=${last}|31=${at}${fields}`);
  return { sent, ack, fill, report, entered: [sent, ack()] };
}

export async function audit(files, ...flags) {
  const directory = folder();
  for (const [name, lines] of Object.entries(files)) writeFileSync(join(directory, name), `${lines.join("\n")}\n`);
  const done = await venuespec(
    ["audit", ...Object.keys(files), "--rulebook", "price-time", "--json", ...flags],
    directory,
  );
  return { ...done, verdict: done.code === 2 ? undefined : JSON.parse(done.stdout) };
}

import { auditTexts } from "./views.js";

const HEADER = "type,t,id,side,qty,price,buy,sell,tif,phase";

/** Short rows: "1 sell a 100 10.05 ioc", "2 trade b a 60 10.05" with - for an unknown party, "3 cancel a", "4 rth". */
export function table(...rows) {
  const cellsOf = (row) => {
    const [second, type, ...rest] = row.split(" ").map((word) => (word === "-" ? "" : word));
    const t = `${second}s`;
    if (type === "buy" || type === "sell") return ["order", t, rest[0], type, rest[1], rest[2], "", "", rest[3]];
    if (type === "trade") return [type, t, "", "", rest[2], rest[3], rest[0], rest[1]];
    if (type === "queuing" || type === "rth") return ["session", t, "", "", "", "", "", "", "", type];
    return [type, t, rest[0], "", rest[1], rest[2]];
  };
  return `${[HEADER, ...rows.map((row) => Array.from({ length: 10 }, (_, at) => cellsOf(row)[at] ?? ""))].join("\n")}\n`;
}

export const audit = (rows, options) => auditTexts({ "log.csv": table(...rows) }, options);
export const blamed = ({ findings }) =>
  findings.filter(({ kind }) => kind === "departure").map(({ line, clause }) => `${line} ${clause.id}`);

export const QUEUE = ["1 sell a 100 10.05", "2 sell b 100 10.05", "3 buy p 100 10.00"];
export const CALL = [
  "1 queuing",
  "2 buy a 300 10.04",
  "3 buy b 200 10.02",
  "4 sell c 100 10.00",
  "5 sell d 300 10.02",
  "6 rth",
];
export const CROSS = ["6 trade a c 100 10.02", "6 trade a d 200 10.02", "6 trade b d 100 10.02"];

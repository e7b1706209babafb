import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

export const LIMIT_ORDER_BOOK = [process.execPath, "examples/limit-order-book.js"];
export const NODEJS_ORDER_BOOK = [process.execPath, "examples/nodejs-order-book.js"];
export const PYTHON = ["python3", "-B", "examples/python/adapter.py"];

/** Runs `check` on price-time as a user would, and gives its exit code and verdict. */
export function checkExample(engine, flags = "") {
  const out = mkdtempSync(join(tmpdir(), "venuespec-examples-"));
  const args = [
    "dist/cli.js",
    "check",
    "--rulebook",
    "price-time",
    "--json",
    "--out",
    out,
    ...flags.split(" ").filter(Boolean),
  ];
  const { status, stdout, stderr } = spawnSync(process.execPath, [...args, "--", ...engine], { encoding: "utf8" });
  rmSync(out, { recursive: true });
  if (status === 2) throw new Error(stderr);
  return { status, ...JSON.parse(stdout) };
}

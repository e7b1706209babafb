import { spawn } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";

const fromHere = (path) => fileURLToPath(new URL(path, import.meta.url));

export const CLI = fromHere("../../dist/cli.js");
export const SERVE = ["--", process.execPath, CLI, "serve"];
export const engine = (...words) => ["--", process.execPath, fromHere("fixtures/engine.js"), ...words];
export const example = (name) => ["--", process.execPath, fromHere(`../../examples/${name}`)];

export function folder() {
  const path = mkdtempSync(join(tmpdir(), "venuespec-check-"));
  onTestFinished(() => rmSync(path, { recursive: true, force: true }));
  return path;
}

export function start(args, cwd = folder()) {
  const child = spawn(process.execPath, [CLI, ...args], { cwd });
  const output = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"]) child[name].setEncoding("utf8").on("data", (text) => (output[name] += text));
  const done = new Promise((resolve) => child.on("close", (code, signal) => resolve({ code, signal, ...output })));
  return { child, done };
}

export const venuespec = (args, cwd?) => start(args, cwd).done;

export const check = (args, cwd?) => venuespec(["check", "--rulebook", "price-time", ...args], cwd);

export async function checkJson(args, cwd?) {
  const result = await check(["--json", ...args], cwd);
  return { ...result, verdict: JSON.parse(result.stdout) };
}

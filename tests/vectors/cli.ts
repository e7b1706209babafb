import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { onTestFinished } from "vitest";

export const CLI = resolve("dist/cli.js");

export const venuespec = (cwd, ...args) => spawnSync(process.execPath, [CLI, ...args], { cwd, encoding: "utf8" });

export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), "venuespec-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

import { execFileSync, spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { walkThrough } from "../docs/walk-through.js";

// The packed package, unpacked in a project outside the checkout. Only the dependencies that it declares are there.

const project = mkdtempSync(join(tmpdir(), "venuespec-installed-"));
const installed = join(project, "node_modules/venuespec");
const packed = () => readdirSync(installed, { recursive: true }).map((path) => path.replaceAll("\\", "/"));
const run = (command, ...args) => spawnSync(command, args, { cwd: project, encoding: "utf8" });
const onHarbor = (...args) => run("node_modules/.bin/venuespec", ...args, "--venue", "harbor/venue.mjs");

beforeAll(() => {
  const [{ filename }] = JSON.parse(
    execFileSync("npm", ["pack", "--json", "--ignore-scripts", "--pack-destination", project]),
  );
  mkdirSync(installed, { recursive: true });
  execFileSync("tar", ["-xzf", join(project, filename), "-C", installed, "--strip-components=1"]);
  for (const name of [...Object.keys(JSON.parse(readFileSync("package.json", "utf8")).dependencies), "@types/node"]) {
    mkdirSync(dirname(join(project, "node_modules", name)), { recursive: true });
    symlinkSync(resolve("node_modules", name), join(project, "node_modules", name));
  }
  mkdirSync(join(project, "node_modules/.bin"));
  symlinkSync("../venuespec/dist/cli.js", join(project, "node_modules/.bin/venuespec"));
});
afterAll(() => rmSync(project, { recursive: true }));

test("it has every scenario, and nothing that only builds the manual", () => {
  const scenarios = readdirSync("spec", { recursive: true }).filter((path) => path.endsWith(".yaml"));
  expect(packed()).toEqual(expect.arrayContaining(scenarios.map((path) => `spec/${path}`)));
  expect(packed().filter((path) => /^(dist\/)?(tools|bench|tests)\/|\.test\./.test(path))).toEqual([]);
});

test("the page on adding a venue does what it shows", () => {
  expect(walkThrough("docs/extending.md", { cwd: project })).toBe(7);
});

test("a user's venue has vectors, which pass its audit, and runs on workers", () => {
  expect(onHarbor("vectors", "--rulebook", "harbor", "--runs", "3", "--out", "vectors").status).toBe(0);
  const [seeded] = readdirSync(join(project, "vectors/seeded")).slice(-1);
  expect(onHarbor("audit", `vectors/seeded/${seeded}`).status).toBe(0);
  expect(readdirSync(join(project, "vectors/clauses")).join()).toContain("harbor.no-wait");
  expect(onHarbor("verify", "--rulebook", "harbor", "--runs", "100", "--workers", "2").status).toBe(0);
});

test("the API's examples do what their page shows", () => {
  expect(walkThrough("docs/api.md", { cwd: project })).toBe(3);
});

test("in TypeScript the example venue compiles, and does not with a misspelt name", () => {
  const venue = readFileSync("examples/venue/venue.mjs", "utf8").replace(
    /\n {2}\/\/ A second statement[\s\S]*/,
    "\n});\n",
  );
  writeFileSync(join(project, "sound.mts"), venue);
  const slips = [
    ['act("startDelay")', 'act("startDelai")'],
    ["settings.delayMs", "settings.delayNs"],
    ["clauses.delay)", "clauses.dely)"],
    ['"RELEASE", c', '"RELASE", c'],
  ];
  const files = slips.map(([right, wrong], index) => {
    writeFileSync(join(project, `slip${index}.mts`), venue.replace(right, wrong));
    return `slip${index}.mts`;
  });
  const flags = ["--noEmit", "--strict", "--skipLibCheck", "--module", "nodenext"];
  const { stdout } = run(process.execPath, resolve("node_modules/typescript/bin/tsc"), ...flags, "sound.mts", ...files);
  expect([...new Set(stdout.match(/^\w+\.mts/gm))], stdout).toEqual(files);
});

import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join, resolve } from "node:path";
import { expect, onTestFinished } from "vitest";

// How a page is read:
// - Each line of an `sh` block is a command. It must exit 0, or as its closing comment says: `# exit 1`.
// - A `text` block straight after it is what the block prints. Its lines must appear in order; `…` stands for anything.
// - A block whose fence says `title="name"` is saved under that name first.

/** Stands in for installing this package, which would need the network. */
export const LINK_PACKAGE = `mkdir -p node_modules/.bin && ln -s "$CHECKOUT" node_modules/venuespec && ln -s ../venuespec/dist/cli.js node_modules/.bin/venuespec`;

const BLOCK = /^```(?<language>\w*)(?: title="(?<title>[^"]+)")?\n(?<body>[\s\S]*?)^```$/gm;

const linesOf = (text) =>
  text
    .split("\n")
    .map((line) => line.trim().replace(/\s+/g, " "))
    .filter(Boolean);

function expectPrinted(printed, shown) {
  const literal = (text) => text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
  let rest = linesOf(printed);
  for (const line of linesOf(shown).filter((line) => line !== "…")) {
    const pattern = new RegExp(`^${line.split("…").map(literal).join(".*")}$`);
    const at = rest.findIndex((candidate) => pattern.test(candidate));
    expect(at, `The page shows "${line}", but the output is:\n${printed}`).not.toBe(-1);
    rest = rest.slice(at + 1);
  }
}

function run(line, cwd, instead) {
  const [, command, status = "0"] = /^(.*?)(?:\s+# (?:exit (\d))?.*)?$/.exec(line);
  // Offline, so that npx can only run what is installed.
  const PATH = `${join(cwd, "node_modules/.bin")}${delimiter}${process.env.PATH}`;
  const env = { ...process.env, PATH, CHECKOUT: resolve("."), npm_config_offline: "true", NO_COLOR: "1" };
  const result = spawnSync("sh", ["-c", instead[command] ?? command], { cwd, env, encoding: "utf8" });
  const printed = result.stdout + result.stderr;
  expect(result.status, `${command}\n${printed}`).toBe(Number(status));
  return printed;
}

/**
 * Follows a Markdown page as a reader would, in an empty folder or in `cwd`, and gives the number of commands run.
 * `instead` maps a command that a test cannot run to one that stands in for it, where $CHECKOUT is this repository.
 * `before` is a command that sets up what the page takes for granted.
 */
export function walkThrough(page, { instead = {}, before = "true", cwd = undefined } = {}) {
  const folder = cwd ?? mkdtempSync(join(tmpdir(), "venuespec-docs-"));
  if (!cwd) onTestFinished(() => rmSync(folder, { recursive: true }));
  run(before, folder, {});
  let commands = 0;
  let printed;
  for (const { groups } of readFileSync(page, "utf8").matchAll(BLOCK)) {
    const { language, title, body } = groups;
    if (title) writeFileSync(join(folder, title), body);
    else if (language === "text" && printed !== undefined) expectPrinted(printed, body);
    const lines = language === "sh" && !title ? linesOf(body.replaceAll("\\\n", " ")) : [];
    printed = lines.length > 0 ? lines.map((line) => run(line, folder, instead)).join("") : undefined;
    commands += lines.length;
  }
  return commands;
}

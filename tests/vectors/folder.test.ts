import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { writeFolder } from "../../src/files/write-folder.js";
import { scratchFolder } from "./cli.js";

const write = (folder, files) =>
  writeFolder(folder, {
    manifestName: "manifest.json",
    manifest: { version: 1, command: "vectors" },
    files: new Map(Object.entries(files)),
  });

test("a second run removes its stale files, and keeps the user's own and those that the user has edited", () => {
  const folder = scratchFolder();
  write(folder, {
    "cases/kept.txt": "1\n",
    "cases/stale.txt": "2\n",
    "cases/crlf.txt": "3\n",
    "cases/edited.txt": "4\n",
  });
  writeFileSync(join(folder, "cases/mine.txt"), "mine");
  writeFileSync(join(folder, "cases/crlf.txt"), "3\r\n");
  writeFileSync(join(folder, "cases/edited.txt"), "my edit");
  expect(write(folder, { "cases/kept.txt": "new" })).toEqual([join(folder, "cases/edited.txt")]);
  expect(readdirSync(join(folder, "cases")).sort()).toEqual(["edited.txt", "kept.txt", "mine.txt"]);
  expect(readFileSync(join(folder, "cases/kept.txt"), "utf8")).toBe("new");
});

test.each(["README.md", "manifest.json"])("the user's own %s stops the run before anything is written", (name) => {
  const folder = scratchFolder();
  writeFileSync(join(folder, name), "{}");
  expect(() => write(folder, { "case.txt": "1", "README.md": "ours" })).toThrow(`${name} is not a file that`);
  expect(readdirSync(folder)).toEqual([name]);
});

test("a manifest cannot name a file outside its folder", () => {
  const parent = scratchFolder();
  const manifest = join(parent, "corpus/manifest.json");
  write(join(parent, "corpus"), { "case.txt": "same" });
  writeFileSync(join(parent, "case.txt"), "same");
  writeFileSync(manifest, readFileSync(manifest, "utf8").replace("case.txt", "../case.txt"));
  expect(() => write(join(parent, "corpus"), {})).toThrow("is not a file that");
  expect(existsSync(join(parent, "case.txt"))).toBe(true);
});

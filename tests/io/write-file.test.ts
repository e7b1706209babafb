import { lstatSync, mkdirSync, readdirSync, readFileSync, statSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { writeFileWhole } from "../../src/files/write-file.js";
import { folder } from "./helpers.js";

test("it makes the folder, and leaves only the file", () => {
  const out = join(folder(), "new");
  writeFileWhole(join(out, "a.txt"), "text");
  expect(readdirSync(out)).toEqual(["a.txt"]);
  expect(readFileSync(join(out, "a.txt"), "utf8")).toBe("text");
});

test("it replaces a file in one step, through a link, and keeps it private", () => {
  const out = folder();
  const [target, link] = [join(out, "target"), join(out, "link")];
  writeFileSync(target, "old", { mode: 0o600 });
  symlinkSync(target, link);
  const before = statSync(target);
  writeFileWhole(link, "new");
  expect(lstatSync(link).isSymbolicLink()).toBe(true);
  expect(readFileSync(target, "utf8")).toBe("new");
  expect(statSync(target).ino).not.toBe(before.ino);
  expect(statSync(target).mode).toBe(before.mode);
});

test("a failure names the path and leaves nothing behind", () => {
  const out = folder();
  mkdirSync(join(out, "taken"));
  expect(() => writeFileWhole(join(out, "taken"), "text")).toThrow(/cannot write .*taken: it is a folder/);
  expect(() => writeFileWhole(join(out, "x".repeat(300)), "text")).toThrow(/cannot write .*name too long/);
  expect(readdirSync(out)).toEqual(["taken"]);
});

test("a folder that cannot be made is an error, and is not tried for ever", () => {
  const out = folder();
  symlinkSync(join(out, "gone"), join(out, "link"));
  expect(() => writeFileWhole(join(out, "link", "new", "a.txt"), "text")).toThrow(/cannot write .*a\.txt/);
  expect(readdirSync(out)).toEqual(["link"]);
});

test("a link to a file that does not exist yet is written through", () => {
  const out = folder();
  symlinkSync("target", join(out, "link"));
  writeFileWhole(join(out, "link"), "text");
  expect(readFileSync(join(out, "target"), "utf8")).toBe("text");
});

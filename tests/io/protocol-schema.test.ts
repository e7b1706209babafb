import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { REPORT_FIELDS } from "../../src/protocol/replies.js";

const text = readFileSync("protocol.schema.json", "utf8");
const { $defs } = JSON.parse(text);

test("the schema refers to each of its definitions, and to no other", () => {
  const referred = [...text.matchAll(/#\/\$defs\/(\w+)/g)].map(([, name]) => name);
  expect(new Set(referred)).toEqual(new Set(Object.keys($defs)));
});

test.each(Object.entries(REPORT_FIELDS))("it gives a %s report the fields that the parser reads", (type, fields) => {
  expect(Object.keys($defs[`${type}Report`].properties)).toEqual(fields);
});

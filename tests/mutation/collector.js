import { JestAsymmetricMatchers, JestChaiExpect, JestExtend } from "@vitest/expect";
import * as chai from "chai";

for (const plugin of [JestExtend, JestChaiExpect, JestAsymmetricMatchers]) chai.use(plugin);

let found = [];
const hooks = [];

const titleOf = (title, row) =>
  title.replace(/\$(\w+)/g, (_, key) => row[key]).replace(/%[si]/, () => String([row].flat()[0]));

function definer(isGroup) {
  const define = (name, body, family) => found.push({ name, body, family, isGroup });
  define.each = (rows) => (title, body) => {
    for (const row of rows)
      define(titleOf(title, row), () => (Array.isArray(row) ? body(...row) : body(row)), row?.family);
  };
  return define;
}

/** The part of vitest's interface that the mutation suites use. It runs nothing. */
export const vitest = {
  expect: Object.assign(chai.expect, { unreachable: chai.expect.fail }),
  test: definer(false),
  it: definer(false),
  describe: definer(true),
  onTestFinished: (hook) => hooks.push(hook),
};

export async function runTest({ body }) {
  try {
    await body();
  } finally {
    for (const hook of hooks.splice(0)) await hook();
  }
}

/** The tests and groups directly inside a file or group, whose body runs when they are first asked for. */
export function childrenOf(group) {
  if (!group.children) {
    found = [];
    group.body();
    group.children = found;
  }
  return group.children;
}

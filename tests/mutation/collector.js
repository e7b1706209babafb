import { JestAsymmetricMatchers, JestChaiExpect, JestExtend } from "@vitest/expect";
import * as chai from "chai";

for (const plugin of [JestExtend, JestChaiExpect, JestAsymmetricMatchers]) chai.use(plugin);

/**
 * The part of vitest's interface that the rules' tests use. It only collects tests, into `tests`.
 * Given a family, it leaves out the rows of a table that belong to another.
 */
export function collector(tests, family) {
  const withEach = (define) =>
    Object.assign(define, {
      each: (rows) => (title, body) => {
        for (const row of rows.filter((each) => !family || (each.family ?? family) === family)) {
          const name = title.replace(/\$(\w+)/g, (_, key) => row[key]);
          define(name, () => (Array.isArray(row) ? body(...row) : body(row)));
        }
      },
    });
  const test = withEach((name, run) => tests.push({ name, run }));
  return {
    expect: chai.expect,
    test,
    it: test,
    describe: withEach((_, body) => body()),
  };
}

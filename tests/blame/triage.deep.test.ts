import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { checkEngine } from "../../src/commands/check/check-engine.js";
import { folder } from "../oracle/cli.js";
import { both, engineOf, hearing, iocRests, liveOrder, saying, tradesOnly } from "../oracle/engines.js";

const features = ["ioc", "cancel", "replace", "book"];
const run = (wrap, options) =>
  checkEngine(engineOf({ wrap: tradesOnly(wrap), features }), { rulebook: "price-time", runs: 150, ...options });

async function recorded(wrap, options = {}) {
  const knownFailures = join(folder(), "known.json");
  const { verdict, text } = await run(wrap, { knownFailures, updateKnownFailures: true, ...options });
  expect(verdict, text).toBe("held");
  return { knownFailures, ...options };
}

const noCancel = hearing((event) => (event.type === "cancel" ? { type: "clock", t: event.t } : event));

describe("a known failure in most runs", () => {
  // No change to the reference does this, so only shrinking can tell it again.
  const oneTooMany = saying((reports) => reports.map((each) => (each.buy ? { ...each, qty: each.qty + 1 } : each)));

  test("is counted as met only when it was examined, and the verdict says how often it was not", async () => {
    const { known, notes, verdict } = await run(oneTooMany, { ...(await recorded(oneTooMany)), seed: 2 });
    const unexamined = Number(/Not examined: (\d+) more failures/.exec(notes.join())?.[1]);
    expect(verdict).toBe("held");
    expect(known[0].met).toBeGreaterThan(0);
    expect(unexamined).toBeGreaterThan(known[0].met);
  });

  test("leaves most events judged, as each run goes on without its cause", async () => {
    const [sound, faulty] = [await run(undefined, {}), await run(noCancel, await recorded(noCancel))];
    expect(faulty.events).toBeGreaterThan(0.7 * sound.events);
  });
});

describe("a known hang", () => {
  let hangs = 0;
  const hanging = (picks) => (answer, reference) => {
    const inner = tradesOnly()(answer, reference);
    return (event) => {
      const reports = inner(event);
      if (!picks(event, reports)) return reports;
      hangs++;
      return new Promise(() => {});
    };
  };
  const check = (wrap, options) =>
    checkEngine(engineOf({ wrap, features }), { rulebook: "price-time", runs: 300, timeoutMs: 100, ...options });
  const listing = (...events) => {
    const knownFailures = join(folder(), "known.json");
    const counterexample = [{ type: "start", rulebook: "price-time" }, ...events];
    writeFileSync(knownFailures, JSON.stringify({ version: 1, failures: [{ symptom: "hung", counterexample }] }));
    return { knownFailures };
  };
  const order = { type: "order", id: "a", side: "buy", qty: 7, price: "10" };

  test("is met a few times, and steered round in the other runs", async () => {
    hangs = 0;
    const { verdict, runsDone, notes } = await check(
      hanging(({ tif }) => tif === "ioc"),
      listing({ ...order, tif: "ioc" }),
    );
    expect([verdict, runsDone]).toEqual(["held", 300]);
    expect(notes.join()).toMatch(/Steered round a hang or a death: \d{2,} runs/);
    expect(hangs).toBeLessThan(40);
  });

  test("hides no other hang that ends in the same event", async () => {
    const cancelsOneWith = (picks) => (answer, reference) => {
      const picked = new Set();
      return hanging((event) => {
        if (event.type === "order") picked[picks(event) ? "add" : "delete"](event.id);
        return event.type === "cancel" && picked.has(event.id);
      })(answer, reference);
    };
    const known = listing({ ...order, tif: "ioc" }, { type: "cancel", id: "a" });
    const isIoc = ({ tif }) => tif === "ioc";
    expect(await check(cancelsOneWith(isIoc), known)).toMatchObject({ verdict: "held" });
    const alsoOnLarge = cancelsOneWith((each) => isIoc(each) || each.qty >= 10_000);
    expect((await check(alsoOnLarge, known)).findings).toMatchObject([{ kind: "hung" }]);
  });

  test("hides no other fault in the events that are left out for it", async () => {
    const rarely = hanging(({ tif, qty }) => tif === "ioc" && qty === 7);
    const { findings } = await check(both(rarely, iocRests), listing({ ...order, tif: "ioc" }));
    expect(findings).toMatchObject([{ clause: { id: "common.ioc" } }]);
  });
});

test("an engine that often dies is still searched to the end, and its other fault is found", async () => {
  const throws = hearing((event, reference) => {
    if (event.type === "cancel" && !liveOrder(reference, event.id)) throw new Error("no such order");
    return event;
  });
  const { findings, runsDone } = await run(both(throws, iocRests), { keepGoing: true, runs: 400 });
  expect(findings.map(({ symptom }) => symptom).sort()).toEqual(["died", "extra order"]);
  expect(runsDone).toBe(400);
});

test("an entry may hold several counterexamples, and loses only those that no longer fail", async () => {
  const options = await recorded(both(iocRests, noCancel));
  const read = () => JSON.parse(readFileSync(options.knownFailures, "utf8")).failures;
  const [first, second] = read().sort((one, other) => one.note.localeCompare(other.note));
  writeFileSync(options.knownFailures, JSON.stringify({ version: 1, failures: [{ ...first, also: [second] }] }));
  const standing = { verdict: "held", known: [{ note: first.note, state: "failing" }] };
  expect(await run(both(iocRests, noCancel), { ...options, updateKnownFailures: true })).toMatchObject(standing);
  expect(read()).toEqual([{ ...first, also: [{ ...second, note: undefined }] }]);

  expect(await run(iocRests, options)).toMatchObject({ verdict: "broken", known: [{ state: "changed" }] });
  expect(await run(iocRests, { ...options, updateKnownFailures: true })).toMatchObject(standing);
  expect(read()).toEqual([{ ...second, note: first.note }]);
});

test.each([
  ["limits.maxQty", (event) => (event.qty >= 2 ** 31 ? { ...event, qty: event.qty - 1 } : event)],
  ["limits.maxPrice", (event) => (event.price >= 2 ** 15 ? { ...event, price: "100" } : event)],
])("an engine that garbles large numbers is told of %s", async (limit, garble) => {
  const { findings } = await run(hearing(garble), { runs: 600 });
  expect(findings[0].notes).toContainEqual(expect.stringMatching(`is not meant for such \\w+, declare ${limit}`));
});

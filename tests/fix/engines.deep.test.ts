import { join } from "node:path";
import { expect, test } from "vitest";
import { declares } from "../../spec/model/features.js";
import { findRulebook } from "../../src/registry.js";
import { folder } from "../oracle/cli.js";
import { GROUPS } from "../zoo/faults/index.js";
import { sound } from "../zoo/slips.js";
import { gateway, queue } from "./gateway.js";
import { checkFix } from "./setup.js";

const FEATURES = ["cancel", "replace", "market", "ioc", "fok", "stop", "reserve", "postOnly", "selfTrade"];

test("an engine that answers from a queue, 1 to 4 ms late, gets no false alarm in 100 runs", async () => {
  let count = 0;
  const port = await gateway(sound("price-time"), { defer: queue(() => 1 + ((count++ * 7) % 4)) });
  const { verdict, runsDone, text } = await checkFix(port, {}, { features: FEATURES, runs: 100 });
  expect([verdict, runsDone], text).toEqual(["held", 100]);
});

test("an engine with a queue for each symbol holds when silence is the barrier", async () => {
  const queues = new Map();
  const defer = (act, request) => {
    if (!queues.has(request.get(55)))
      queues.set(
        request.get(55),
        queue(() => 2),
      );
    queues.get(request.get(55))(act);
  };
  const port = await gateway(sound("price-time"), { defer });
  const { verdict, text } = await checkFix(port, { VenuespecBarrier: "quiet" }, { features: FEATURES, runs: 3 });
  expect(verdict, text).toBe("held");
});

test("an engine that goes silent has hung", async () => {
  const deaf = new WeakSet();
  const defer = (act, request, socket) => {
    if (request.get(40) === "1") deaf.add(socket);
    if (!deaf.has(socket)) act();
  };
  const port = await gateway(sound("price-time"), { defer });
  const { findings } = await checkFix(port, {}, { features: ["market"], timeout: 1000 });
  expect(findings).toMatchObject([{ kind: "hung", counterexample: [{ type: "start" }, { type: "order" }] }]);
});

/** A ClOrdID is ours to spell, and is used once. */
const NOT_EXPRESSED = { files: ["ids"], names: [] };

const FAULTS = Object.entries(GROUPS)
  .filter(([file]) => !NOT_EXPRESSED.files.includes(file))
  .flatMap(([file, faults]) => faults.map((fault) => ({ ...fault, file })))
  .filter(({ rulebook, name }) => rulebook === "price-time" && !NOT_EXPRESSED.names.includes(name));

/** FIX_ZOO_EVERY=1 tries them all. */
const EVERY = Number(process.env.FIX_ZOO_EVERY ?? 12);
const RUNS = Number(process.env.FIX_ZOO_RUNS ?? 200);

test.each(FAULTS.filter((_, index) => index % EVERY === 0))(
  "$file: $name is caught through FIX",
  async ({ slip, params }) => {
    const engine = slip("price-time");
    const features = findRulebook("price-time").features.filter((name) => declares(engine.features, name));
    const hello = { protocol: 1, rulebooks: ["price-time"], features, limits: engine.limits, params: engine.params };
    const port = await gateway(engine, { params, hello, socketPath: join(folder(), "side") });
    const { findings, text } = await checkFix(port, { VenuespecSideChannel: "Y" }, { params, runs: RUNS });
    expect(findings[0]?.kind, text).toMatch(/difference|error/);
  },
);

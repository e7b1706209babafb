import { expect, test } from "vitest";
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

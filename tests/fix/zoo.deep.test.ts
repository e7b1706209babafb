import { join } from "node:path";
import { expect, test } from "vitest";
import { declares } from "../../spec/model/features.js";
import { runTrial } from "../../src/compare/trial.js";
import { decodeParams } from "../../src/protocol/wire.js";
import { findRulebook } from "../../src/registry.js";
import { withEngine } from "../../src/runner/check/engine.js";
import { Examiner } from "../../src/runner/check/examiner.js";
import { withNamedEngine } from "../../src/runner/check/request.js";
import { termsOf } from "../../src/runner/check/terms.js";
import { DEFAULT_RUNS } from "../../src/runner/defaults.js";
import { InProcessConnection } from "../../src/transports/in-process.js";
import { folder } from "../oracle/cli.js";
import { GROUPS, ZOO } from "../zoo/faults/index.js";
import { sound } from "../zoo/slips.js";
import { gateway } from "./gateway.js";
import { checkFix, initiatorFile } from "./setup.js";

/** FIX_ZOO=all tries every fault, on as many runs as a default check has. */
const IS_WHOLE = process.env.FIX_ZOO === "all";
const RUNS = IS_WHOLE ? DEFAULT_RUNS : Number(process.env.FIX_ZOO_RUNS ?? 200);
const SAMPLE =
  /^(A remainder of one|A replaced hidden|An IOC rests if|A FOK for exactly|A replace revives|Cancel-both|A GTD order expires)/;
const waitMs = 20_000;

/** We spell each ClOrdID and symbol ourselves, and use it once. The gateway has an engine for each symbol. */
const NOT_EXPRESSED = [
  ...GROUPS.ids.filter(({ name }) => !/account/i.test(name)),
  ...GROUPS.symbols,
  ...GROUPS.views.filter(({ name }) => /symbol/.test(name)),
  ...GROUPS.rare.filter(({ name }) => /reused id|the next with its id/.test(name)),
];

const FAULTS = ZOO.filter((fault) => fault.rulebook === "price-time" && !NOT_EXPRESSED.includes(fault));

/** The first run of a default `check --fix` that fails. To save time, it plays only those that fail in this process. */
async function firstFailedRun(engine, params) {
  const features = findRulebook("price-time").features.filter((name) => declares(engine.features, name));
  const hello = { protocol: 1, rulebooks: ["price-time"], features, limits: engine.limits, params: engine.params };
  const { port, command } = await gateway(engine, { params, hello, socketPath: join(folder(), "side") });
  const start = { type: "start", rulebook: "price-time", params: decodeParams(params) };
  const flags = { command, timeout: waitMs, fix: initiatorFile(port, { VenuespecSideChannel: "Y" }) };
  const inProcess = { connect: () => new InProcessConnection(engine, "price-time"), most: 1 };
  const { result } = await withNamedEngine(flags, start, (overFix) =>
    withEngine(inProcess, start, waitMs, async (direct) => {
      const examiner = new Examiner(termsOf(start, await overFix.hello()));
      for (let run = 0; run < RUNS; run++) {
        const script = examiner.scriptOfRun(1, run);
        const failureOn = async (link) => (await runTrial(await link.open(), script, { waitMs })).failure;
        const failure = (await failureOn(direct)) && (await failureOn(overFix));
        if (failure) return failure;
      }
    }),
  );
  return result;
}

test.each(FAULTS.filter(({ name }) => process.env.FIX_ZOO || SAMPLE.test(name)))(
  "caught through FIX: $name",
  async ({ slip, params }) => {
    const failure = await firstFailedRun(slip("price-time"), params);
    expect(failure?.rule ? "difference" : failure?.kind).toBe("difference");
  },
);

test("a sound engine behind the same gateway and side channel is not", async () => {
  const features = findRulebook("price-time").features;
  const hello = { protocol: 1, rulebooks: ["price-time"], features };
  const port = await gateway(sound("price-time"), { hello, socketPath: join(folder(), "side") });
  const { verdict, text } = await checkFix(port, { VenuespecSideChannel: "Y" }, { runs: 20 });
  expect(verdict, text).toBe("held");
});

import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { RULEBOOKS } from "../../src/registry.js";
import { folder, SERVE, venuespec } from "../oracle/cli.js";
import { acceptorFile, freePort, initiatorFile } from "./setup.js";

const RUNS = process.env.FIX_RUNS ?? "12";
const ORDER_ENTRY =
  "cancel,replace,market,ioc,fok,gtc,hidden,reserve,postOnly,selfTrade,stop,minQty,aon,validation,symbols";

/** Runs a command against `serve --fix`, which it starts. `shared` are the flags of both. */
async function againstServe(words, { shared, served = [], BeginString = "FIX.4.2", keys = {}, directory = folder() }) {
  const [port, where] = [await freePort(), { directory, firms: ["ONE", "TWO"] }];
  const client = initiatorFile(port, { BeginString, ...keys }, where);
  const serve = [...SERVE, "--fix", acceptorFile(port, { BeginString }, where), ...shared, ...served];
  return venuespec([...words, "--fix", client, ...shared, ...serve], directory);
}

async function expectToHold(flags, options) {
  const { code, stdout, stderr } = await againstServe(["check", "--runs", RUNS, ...flags], options);
  expect(code, stdout + stderr).toBe(0);
}

test.each(["FIX.4.2", "FIX.4.4"])(
  "check holds against serve in %s, by order entry alone and with two workers",
  (BeginString) =>
    expectToHold(["--features", ORDER_ENTRY, "--workers", "2"], { shared: ["--rulebook", "price-time"], BeginString }),
);

/** A rulebook with no dialect of its own takes that of its exchange, if there is one. */
const dialectOf = ({ dialect, name }) => dialect?.name ?? (/^(bzx|edgx)/.test(name) ? "cboe" : "fix42");
const LATEST = new Map(RULEBOOKS.map((rulebook) => [rulebook.family, [rulebook.id, dialectOf(rulebook)]]));

test.each([...LATEST.values()])(
  "check holds against serve on %s in the dialect %s, with the side channel",
  (id, dialect) =>
    expectToHold([], { shared: ["--rulebook", id, "--dialect", dialect], keys: { VenuespecSideChannel: "Y" } }),
);

test("a user's dialect and fractional quantities reach the engine", async () => {
  const directory = folder();
  writeFileSync(join(directory, "ours.yaml"), "instructions:\n  postOnly: 5001=Y\n  tif=fok: null\nmatchId: 880\n");
  const shared = ["--rulebook", "price-time", "--dialect", "ours.yaml", "--param", "quantityStep=0.001"];
  await expectToHold(["--features", ORDER_ENTRY], { shared, directory, BeginString: "FIX.4.4" });
});

test("a convention fails a replay, whose messages fail an audit, and is found by fit", async () => {
  const directory = folder();
  const options = { shared: ["--rulebook", "price-time"], served: ["--param", "reduceKeepsPriority=false"], directory };
  const flags = ["--features", "reduce", "--runs", "60"];
  const order = (id, side, qty) => ({ type: "order", id, side, qty, price: "10.00" });
  const events = [
    order("a", "buy", 2),
    order("b", "buy", 1),
    { type: "replace", id: "a", qty: 1 },
    order("c", "sell", 1),
  ];
  writeFileSync(join(directory, "case.jsonl"), events.map((event) => `${JSON.stringify(event)}\n`).join(""));
  const replay = await againstServe(
    ["check", "--replay", "case.jsonl", "--features", "reduce", "--out", "out"],
    options,
  );
  expect(replay.code, replay.stdout + replay.stderr).toBe(1);
  expect((await venuespec(["audit", "out/counterexample.fix", "--rulebook", "price-time"], directory)).code).toBe(1);
  const { code, stdout } = await againstServe(["fit", "--out", "profile.json", ...flags], options);
  expect(code, stdout).toBe(0);
  expect(JSON.parse(readFileSync(join(directory, "profile.json"), "utf8")).params).toEqual({
    reduceKeepsPriority: false,
  });
});

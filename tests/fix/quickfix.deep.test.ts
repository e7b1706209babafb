import { execFile, spawn, spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { once } from "node:events";
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { gunzipSync } from "node:zlib";
import { expect, onTestFinished, test, vi } from "vitest";
import { Message } from "../../src/fix/message.js";
import { CLI, folder, start, venuespec } from "../oracle/cli.js";
import { pick } from "./messages.js";
import { acceptorFile, initiatorFile } from "./setup.js";

// QuickFIX comes from Debian's libquickfix-dev and libquickfix-doc. Outside CI, a test whose tools are missing is skipped.

const run = promisify(execFile);
const fromHere = (path) => fileURLToPath(new URL(path, import.meta.url));
const given = (hasTools) => test.runIf(hasTools || !!process.env.CI);

const ORDERMATCH = "/usr/share/doc/libquickfix-doc/examples/ordermatch/.libs/ordermatch.gz";
const ALL_DAY = { StartTime: "00:00:00", EndTime: "00:00:00", UseDataDictionary: "N", SocketNodelay: "Y" };
const canIsolate = spawnSync("unshare", ["-rn", "ip", "link", "set", "lo", "up"]).status === 0;

/** Runs a command in a network of its own, which has only the loopback device. */
const isolated = (words, cwd, setUp = "true") =>
  run("unshare", ["-rn", "sh", "-c", `ip link set lo up && ${setUp} && exec "$@"`, "sh", ...words], { cwd }).catch(
    (failure) => failure,
  );

async function compiledClient() {
  const source = fromHere("fixtures/client.cpp");
  const cache = fromHere("../../node_modules/.cache");
  const path = join(
    cache,
    `quickfix-client-${createHash("sha256").update(readFileSync(source)).digest("hex").slice(0, 12)}`,
  );
  if (existsSync(path)) return path;
  mkdirSync(cache, { recursive: true });
  await run("g++", ["-std=c++14", "-w", source, "-o", `${path}.new`, "-lquickfix", "-lpthread"]);
  renameSync(`${path}.new`, path);
  return path;
}

given(existsSync("/usr/include/quickfix")).each(["FIX.4.2", "FIX.4.4"])(
  "a QuickFIX client trades, replaces, cancels, and recovers what it missed, in %s",
  async (BeginString) => {
    const [program, firms] = [await compiledClient(), { firms: ["ONE", "TWO"] }];
    const venue = start(["serve", "--rulebook", "price-time", "--fix", acceptorFile(0, { BeginString }, firms)]);
    onTestFinished(() => void venue.child.kill());
    const port = /127\.0\.0\.1:(\d+)/.exec(await once(venue.child.stderr, "data"))[1];
    const keys = { ...ALL_DAY, BeginString, HeartBtInt: 30, ReconnectInterval: 1 };
    const client = spawn(program, [initiatorFile(port, keys, firms)]);
    onTestFinished(() => void client.kill());
    const heard = { ONE: [], TWO: [] };
    createInterface(client.stdout).on("line", (line) => heard[line.slice(0, 3)].push(line.slice(4)));
    const next = async (firm, count) => {
      await vi.waitUntil(() => heard[firm].length >= count, { timeout: 30_000 });
      const shown = (line) => (line.startsWith("8=") ? pick(new Message(line), 43, 11, 41, 32, 14, 151) : line);
      return heard[firm].splice(0, count).map(shown);
    };
    const tell = (verb, firm, count, fields = "") => {
      client.stdin.write(`${verb} ${firm} ${fields && `${fields}|21=1|55=ACME|60=20240305-14:30:00`}\n`);
      return next(firm, count);
    };

    expect([await next("ONE", 1), await next("TWO", 1)]).toEqual([["logon"], ["logon"]]);
    expect(await tell("send", "ONE", 1, "35=D|11=a|54=2|38=100|40=2|44=10.05")).toEqual(["11=a|14=0|151=100"]);
    expect(await tell("send", "TWO", 2, "35=D|11=a|54=1|38=30|40=1")).toContain("11=a|32=30|14=30|151=0");
    expect(await tell("send", "ONE", 2, "35=G|11=b|41=a|54=2|38=200|40=2|44=10.04")).toEqual([
      "11=a|32=30|14=30|151=70",
      "11=b|41=a|14=30|151=170",
    ]);
    expect(await tell("drop", "ONE", 1)).toEqual(["logout"]);
    expect(await tell("send", "TWO", 2, "35=D|11=b|54=1|38=50|40=2|44=10.04")).toContain("11=b|32=50|14=50|151=0");
    expect(await tell("return", "ONE", 2)).toEqual(["logon", "43=Y|11=b|32=50|14=80|151=120"]);
    expect(await tell("send", "ONE", 1, "35=F|11=c|41=b|54=2")).toEqual(["11=c|41=b|14=80|151=0"]);
    venue.child.kill();
    expect([await next("ONE", 1), (await venue.done).code]).toEqual([["logout"], 0]);
  },
);

// It listens on every address, so it runs only where there is none but loopback.
given(canIsolate && existsSync(ORDERMATCH))(
  "ordermatch trades at the sell order's price, and has no other fault",
  async () => {
    const directory = folder();
    writeFileSync(join(directory, "ordermatch"), gunzipSync(readFileSync(ORDERMATCH)), { mode: 0o755 });
    acceptorFile(5001, { ...ALL_DAY, BeginString: "FIX.4.2", FileStorePath: "store" }, { directory });
    initiatorFile(5001, { BeginString: "FIX.4.2", Password: "hunter2" }, { directory });
    const check = async (...flags) => {
      const words = [
        process.execPath,
        CLI,
        "check",
        "--rulebook",
        "price-time",
        "--fix",
        "client.cfg",
        "--json",
        ...flags,
      ];
      const { stdout } = await isolated(
        [...words, "--", "sh", "-c", "exec ./ordermatch venue.cfg >screen.log"],
        directory,
      );
      expect(stdout).not.toContain("hunter2");
      return JSON.parse(stdout);
    };
    const known = ["--known-failures", "known.json", "--runs", process.env.ORDERMATCH_RUNS ?? "25"];

    const [finding] = (await check()).findings;
    expect(finding.clause.id).toBe("common.trade");
    expect(finding.counterexample.slice(1).map(({ side }) => side)).toEqual(["buy", "sell"]);
    expect(readFileSync(join(directory, "venuespec-out/counterexample.fix"), "utf8").split("35=D")).toHaveLength(3);
    await check(...known, "--update-known-failures");
    expect(await check(...known, "--seed", "2")).toMatchObject({ verdict: "held", known: [{ state: "failing" }] });

    const audit = await venuespec(["audit", "screen.log", "--rulebook", "price-time", "--json"], directory);
    expect(audit.stdout).not.toContain("hunter2");
    expect(new Set(JSON.parse(audit.stdout).findings.map(({ clause }) => clause.id))).toEqual(
      new Set(["common.trade"]),
    );
  },
);

given(canIsolate)("an address that is not loopback is neither reached without --allow-remote, nor served", async () => {
  const [directory, host] = [folder(), "192.0.2.1"];
  initiatorFile(5001, { SocketConnectHost: host }, { directory });
  acceptorFile(5002, { SocketAcceptHost: "0.0.0.0" }, { directory });
  const words = [process.execPath, fromHere("fixtures/own-address.js"), CLI, host];
  const { stdout } = await isolated(words, directory, `ip address add ${host}/32 dev lo`);
  expect(JSON.parse(stdout)).toEqual({
    refused: { code: 2, connections: 0, error: expect.stringContaining("--allow-remote") },
    allowed: { code: 2, connections: 1, error: expect.stringContaining("logged out") },
    served: { "127.0.0.1": "connected", [host]: "ECONNREFUSED" },
  });
});

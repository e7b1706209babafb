import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { join } from "node:path";
import { decodeParams } from "../../src/protocol/wire.js";
import { summaryOfCheck } from "../../src/render/verdict/check.js";
import { summaryLines } from "../../src/render/verdict/text.js";
import { WHOLE } from "../../src/runner/campaign/campaign.js";
import { runCheck } from "../../src/runner/check/check.js";
import { checkOf, withNamedEngine } from "../../src/runner/check/request.js";
import { folder } from "../oracle/cli.js";

export const settingsText = (defaults, ...sessions) =>
  [["[DEFAULT]", defaults], ...sessions.map((keys) => ["[SESSION]", keys])]
    .flatMap(([heading, keys]) => [heading, ...Object.entries(keys).map(([key, value]) => `${key}=${value}`)])
    .join("\n");

function written(path, text) {
  writeFileSync(path, `${text}\n`);
  return path;
}

export function initiatorFile(port, keys = {}, { directory = folder(), firms = ["FIRM"] } = {}) {
  const defaults = { ConnectionType: "initiator", BeginString: "FIX.4.4", TargetCompID: "VENUE" };
  const address = { SocketConnectHost: "127.0.0.1", SocketConnectPort: port };
  const sessions = firms.map((SenderCompID) => ({ SenderCompID }));
  return written(join(directory, "client.cfg"), settingsText({ ...defaults, ...address, ...keys }, ...sessions));
}

export function acceptorFile(port, keys = {}, { directory = folder(), firms = ["FIRM"] } = {}) {
  const defaults = {
    ConnectionType: "acceptor",
    BeginString: "FIX.4.4",
    SenderCompID: "VENUE",
    SocketAcceptPort: port,
  };
  const sessions = firms.map((TargetCompID) => ({ TargetCompID }));
  return written(join(directory, "venue.cfg"), settingsText({ ...defaults, ...keys }, ...sessions));
}

export async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

/** `check --fix` in this process, so that a gateway here can answer it. */
export async function checkFix({ port, command = [] }, keys = {}, flags = {}) {
  const { runs = 20, seed = 1, params = {}, ...rest } = flags;
  const campaign = { seed, runs, workers: 1, shard: WHOLE };
  const request = { rulebook: "price-time", timeout: 10_000, ...rest, params: decodeParams(params), campaign };
  const check = checkOf(request);
  const { result, asFix } = await withNamedEngine(
    { ...request, command, fix: initiatorFile(port, keys) },
    check.start,
    (link, searchAll) => runCheck(link, check, (brief) => searchAll(campaign, brief)),
  );
  return { ...result.verdict, asFix, text: summaryLines(summaryOfCheck(result.verdict)).join("\n") };
}

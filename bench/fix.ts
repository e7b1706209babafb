import { spawn } from "node:child_process";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { connect } from "node:net";
import { join } from "node:path";
import { SCRATCH } from "./files.js";
import { CLI, node, type Result } from "./measure.js";

const TRIPS = 50_000;
const FEATURES = "cancel,replace,market,ioc,fok";
const ECHO = `const server = net.createServer({ noDelay: true }, (socket) => socket.pipe(socket).on("close", () => server.close()));
server.listen(0, "127.0.0.1", () => console.log(server.address().port));`;

/** Also gives the port that it used, which is free afterwards. */
async function roundTrips(): Promise<{ perSecond: number; port: number }> {
  const echo = spawn(process.execPath, ["-e", ECHO]);
  const port = Number.parseInt(String(await once(echo.stdout, "data")), 10);
  const socket = connect({ host: "127.0.0.1", port, noDelay: true });
  const order = "x".repeat(160);
  await once(socket, "connect");
  const begun = performance.now();
  for (let count = 0; count < TRIPS; count++) {
    socket.write(order);
    await once(socket, "data");
  }
  const seconds = (performance.now() - begun) / 1000;
  socket.end();
  await once(echo, "exit");
  return { perSecond: TRIPS / seconds, port };
}

function settingsFile(name: string, keys: string): string {
  writeFileSync(join(SCRATCH, name), `[SESSION]\nBeginString=FIX.4.4\n${keys.replaceAll(" ", "\n")}\n`);
  return join(SCRATCH, name);
}

/** A default `check --fix` of `serve --fix`, with the sentinel and one session, start-up included. */
export async function fix(): Promise<Result[]> {
  const { perSecond, port } = await roundTrips();
  const venue = settingsFile("venue.cfg", `SenderCompID=VENUE TargetCompID=FIRM SocketAcceptPort=${port}`);
  const client = settingsFile(
    "client.cfg",
    `SenderCompID=FIRM TargetCompID=VENUE SocketConnectHost=127.0.0.1 SocketConnectPort=${port}`,
  );
  const serve = [process.execPath, CLI, "serve", "--rulebook", "price-time", "--fix", venue];
  const flags = ["--rulebook", "price-time", "--fix", client, "--features", FEATURES, "--json"];
  const { seconds, output } = node([CLI, "check", ...flags, "--", ...serve], { keepOutput: true });
  const rate = (JSON.parse(output) as { events: number }).events / seconds;
  const from = `${[rate, perSecond].map((each) => Math.round(each).toLocaleString("en")).join(" against ")} a second`;
  return [{ what: "`check --fix`: events against a loopback socket's round trips", figure: rate / perSecond, from }];
}

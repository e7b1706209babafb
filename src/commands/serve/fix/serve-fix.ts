import type { AddressInfo, Server } from "node:net";
import type { Params } from "../../../../spec/model/settings.js";
import { warn } from "../../../files/print.js";
import { OrderCodec } from "../../../fix/dialects/order-codec.js";
import { type FixSetup, loadSetup } from "../../../fix/files.js";
import { LOOPBACK } from "../../../fix/session/loopback.js";
import { sessionName } from "../../../fix/session/settings.js";
import { findRulebook } from "../../../registry.js";
import { RequestLines } from "../request-lines.js";
import { listen } from "./listen.js";
import { Market } from "./market.js";
import { Member } from "./member.js";
import { SideChannel } from "./side-channel.js";

/** A pipe that nobody reads would fill, and stop every session. */
const MOST_NOTES = 300;

export interface Acceptor {
  readonly market: Market;
  /** The port of each session. */
  readonly ports: readonly number[];
  /** Logs every session out. */
  close(): void;
}

/** The reference as a FIX acceptor. `note` hears of each logon and each disconnection. */
export async function openAcceptor(
  rulebook: string,
  params: Params,
  { sessions: settings, dialect }: FixSetup,
  note: (text: string) => void,
): Promise<Acceptor> {
  const market = new Market({ type: "start", rulebook: findRulebook(rulebook).id, params }, dialect);
  const codec = new OrderCodec(dialect);
  const all = settings.map((each) => new Member(each, market, codec, note).session);
  const servers = new Map<number, Server>();
  const close = (): void => {
    market.stopTimers();
    for (const server of servers.values()) server.close();
    for (const session of all) session.logOut();
  };
  const asked = settings.map(({ SocketAcceptPort }) => SocketAcceptPort as number);
  try {
    for (const port of new Set(asked)) {
      const sessions = all.filter((_, index) => asked[index] === port);
      servers.set(port, await listen(port, { sessions, mayReset: dialect.resetOnLogon ?? true, note }));
    }
  } catch (error) {
    close();
    throw error;
  }
  return { market, close, ports: asked.map((port) => ((servers.get(port) as Server).address() as AddressInfo).port) };
}

export interface ServeFixOptions {
  readonly rulebook: string;
  readonly params: Params;
  readonly fix: string;
  readonly dialect?: string | undefined;
}

/** Serves until it is interrupted, or until a program that has said `hello` ends its input. */
export async function serveFix({ rulebook, params, fix, dialect }: ServeFixOptions): Promise<void> {
  const { stdin, stdout, stderr } = process;
  let notes = 0;
  const note = (text: string): void => {
    const count = stderr.isTTY ? 0 : ++notes;
    if (count <= MOST_NOTES) warn(count < MOST_NOTES ? text.slice(0, 200) : "no more is logged");
  };
  const setup = loadSetup(fix, dialect, "acceptor");
  const { market, ports, close } = await openAcceptor(rulebook, params, setup, note);
  for (const [index, each] of setup.sessions.entries()) {
    note(`listening on ${LOOPBACK}:${ports[index]} for ${sessionName(each)}`);
  }
  // A reply waits for the FIX messages that its event caused, which are written at the end of this turn.
  const sideChannel = new SideChannel(market, params, (line) => void setImmediate(() => stdout.write(line)));
  const lines = new RequestLines(sideChannel);
  await new Promise<void>((resolve) => {
    for (const stream of [stdin, stdout, stderr]) stream.on("error", () => {});
    process.once("SIGINT", resolve).once("SIGTERM", resolve);
    stdin.on("data", (chunk: Buffer) => lines.push(chunk));
    stdin.on("end", () => {
      lines.end();
      if (sideChannel.greeted) resolve();
    });
  });
  stdin.destroy();
  close();
}

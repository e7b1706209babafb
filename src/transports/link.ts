import type { StartEvent } from "../../spec/model/events.js";
import { declares } from "../../spec/model/features.js";
import { InputError } from "../../spec/model/input-error.js";
import { encodeEvent } from "../protocol/encode.js";
import { readReports } from "../protocol/replies.js";
import { findRulebook } from "../registry.js";
import type { Connection, WireRequest } from "./connection.js";
import { type Hello, readHello, requireRulebook } from "./hello.js";
import { breachOfReply, breachOfStop, errorIn, protocolError } from "./protocol-error.js";

const HANDSHAKE_MS = 10_000;
const BRIEF_WAIT_MS = 250;
/** How long a sound engine is given to end by itself, and write its coverage or profile. */
const GOODBYE_MS = 1000;

export interface GreetedConnection extends Connection {
  readonly showsBook: boolean;
  readonly showsDepth: boolean;
}

/** The engine under test through all its lives: it is started again whenever it has stopped. */
export class Link {
  private connection: GreetedConnection | undefined;
  private declared: Hello | undefined;

  constructor(
    private readonly connect: () => Connection,
    private readonly start: StartEvent,
    readonly timeoutMs: number,
  ) {}

  get log(): string {
    return this.connection?.log ?? "";
  }

  /** Once a hang has been seen at the full timeout, a fraction of it is enough to know it again. */
  get briefWaitMs(): number {
    return Math.min(this.timeoutMs, Math.max(BRIEF_WAIT_MS, this.timeoutMs / 40));
  }

  async hello(): Promise<Hello> {
    if (!this.declared) await this.open();
    return this.declared as Hello;
  }

  /** A connection that has answered `hello` and `start`. */
  async open(): Promise<GreetedConnection> {
    if (this.connection && !this.connection.stop) return this.connection;
    this.refuseSurplus();
    await this.close();
    const connection = Object.assign(this.connect(), { showsBook: false, showsDepth: false });
    this.connection = connection;
    const deadline = Date.now() + Math.max(HANDSHAKE_MS, this.timeoutMs);
    const hello = await greet(connection, { type: "hello", protocol: 1 }, readHello, deadline);
    requireRulebook(hello, findRulebook(this.start.rulebook));
    await greet(connection, encodeEvent(this.start), readReports, deadline);
    connection.showsBook = declares(hello.features, "book");
    connection.showsDepth = declares(hello.features, "depth");
    this.declared ??= hello;
    return connection;
  }

  /** Replies that are out of step look like wrong answers, so this comes before any verdict. */
  async requireSilence(): Promise<void> {
    await this.connection?.settle();
    this.refuseSurplus();
  }

  async close(): Promise<void> {
    const { connection } = this;
    this.connection = undefined;
    await connection?.close(connection.stop ? 0 : GOODBYE_MS);
  }

  private refuseSurplus(): void {
    const stop = this.connection?.stop;
    if (stop?.kind === "surplus") throw protocolError(breachOfStop(stop, undefined), this.log);
  }
}

async function greet<Reply>(
  connection: Connection,
  request: WireRequest,
  read: (json: unknown) => Reply,
  deadline: number,
): Promise<Reply> {
  const replies: unknown[] = [];
  const waitMs = Math.max(1, Math.round((deadline - Date.now()) / 1000)) * 1000;
  await connection.send([request], (reply) => replies.push(reply) > 0, waitMs);
  const { stop } = connection;
  if (stop && replies.length === 0) {
    const lateOutput = await connection.close(stop.kind === "hung" ? GOODBYE_MS : 200);
    throw protocolError(breachOfStop(stop, request, lateOutput), connection.log);
  }
  const [reply] = replies;
  if (errorIn(reply) !== undefined) {
    const cause = request.type === "hello" ? "it must answer hello" : "it does not take this rulebook or a parameter";
    const breach = { ...breachOfReply(reply, request, cause), what: `answered ${request.type} with an error` };
    throw protocolError(breach, connection.log);
  }
  try {
    return read(reply);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw protocolError(breachOfReply(reply, request, error.message), connection.log);
  }
}

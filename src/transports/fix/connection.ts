import { setTimeout as sleep } from "node:timers/promises";
import { InputError } from "../../../spec/model/input-error.js";
import { type Message, toBytes } from "../../fix/message.js";
import { Execution } from "../../fix/orders/execution.js";
import { sessionName } from "../../fix/session/settings.js";
import { MsgType, Tag } from "../../fix/tags.js";
import { encodeEvent } from "../../protocol/encode.js";
import { isObject } from "../../protocol/wire.js";
import type { WireEvent } from "../../protocol/wire-types.js";
import type { ChildConnection } from "../child.js";
import type { Connection, Listener, Stop, WireRequest } from "../connection.js";
import { readHello } from "../hello.js";
import { errorIn, excerpt, lastLines } from "../protocol-error.js";
import { Barrier } from "./barrier.js";
import { helloOf } from "./declaration.js";
import { type Endpoint, Initiator, Stopped } from "./initiator.js";
import { freshPrefix, freshSymbol } from "./names.js";
import type { FixPort } from "./port.js";
import { type Instrument, Run } from "./run.js";

const SETTLE_MS = 100;
const CLEAN_UP_MS = 1000;
/** These let an order be held off the book. */
const HOLDING = ["sessions", "close", "dayExpiry", "auction"];
const ANSWERS = [MsgType.ExecutionReport, MsgType.OrderCancelReject, MsgType.Reject, MsgType.BusinessMessageReject];

type Start = Extract<WireEvent, { type: "start" }>;

/** The side channel answered with an error, which is then the reply. */
class Refused extends Error {}

/** An engine behind a FIX port, which answers the requests of protocol 1 one at a time. */
export class FixConnection implements Connection {
  stop: Stop | undefined;
  private readonly initiator: Initiator;
  private readonly prefix = freshPrefix();
  private barrier: Barrier | undefined;
  private child: ChildConnection | undefined;
  private run: Run | undefined;
  private start: Start;
  private runs = 0;
  private mayHold = false;
  /** Whether an event is waiting for its reports. */
  private playing = false;
  private waitMs = 0;
  private busy: Promise<unknown> = Promise.resolve();

  /** `record` hears each message of the runs, in either direction. */
  constructor(
    private readonly port: FixPort,
    private readonly endpoint: Endpoint,
    private readonly record?: (line: string) => void,
  ) {
    this.initiator = new Initiator(endpoint, (message) => this.take(message));
    this.start = encodeEvent(port.start) as Start;
  }

  get log(): string {
    return this.port.cleanLog(this.child?.log ?? "");
  }

  send(requests: readonly WireRequest[], listener: Listener, waitMs: number): Promise<void> {
    const done = this.busy.then(async () => {
      for (const request of requests) {
        if (this.stop) return;
        this.waitMs = waitMs;
        this.initiator.allow(waitMs);
        const reply = await this.answer(request).catch((error) => this.recover(error));
        if (this.stop || !listener(reply)) return;
      }
    });
    this.busy = done.catch(() => {});
    return done;
  }

  async settle(): Promise<void> {
    await sleep(SETTLE_MS);
    if (this.child?.stop?.kind === "surplus") this.stop ??= this.port.cleanStop(this.child.stop);
    this.port.requireTimely();
  }

  async close(patienceMs: number): Promise<string> {
    const { initiator, child, stop } = this;
    this.stop ??= { kind: "died", what: "was closed" };
    await this.busy;
    if (initiator.session.loggedOn && !initiator.stop) {
      initiator.allow(CLEAN_UP_MS);
      await this.endRun().catch(() => {});
      this.barrier?.cancelSentinel();
    }
    await initiator.close();
    this.child = undefined;
    const output = child ? await this.port.process?.release(child, !!stop, patienceMs) : "";
    return this.port.clean(output ?? "");
  }

  private async recover(error: unknown): Promise<unknown> {
    this.playing = false;
    if (error instanceof Refused) return { error: this.port.clean(error.message) };
    if (!(error instanceof Stopped)) throw error;
    this.stop ??= this.port.cleanStop(await this.causeOf(error.stop));
    return undefined;
  }

  /** A process's exit says more than the end of its connection. */
  private async causeOf(stop: Stop): Promise<Stop> {
    const { child } = this;
    for (let waited = 0; child && !child.stop && stop.kind === "died" && waited < SETTLE_MS; waited += 10)
      await sleep(10);
    return child?.stop ?? stop;
  }

  private async answer(request: WireRequest): Promise<unknown> {
    if (request.type === "hello") return this.greet();
    if (request.type === "start") return this.beginRun(request);
    const run = this.run as Run;
    const instrument = run.instruments.get(request.symbol) ?? (await this.openInstrument(run, request.symbol));
    const { symbol } = instrument;
    const { VenuespecSideChannel, VenuespecQuietMs } = this.endpoint.settings;
    const isLater = request.t > instrument.t;
    const barrier = this.barrier as Barrier;
    let views: unknown[] = [];
    instrument.t = request.t;
    this.playing = true;
    if (request.type === "order" || request.type === "cancel" || request.type === "replace") {
      if (isLater && VenuespecSideChannel) {
        await this.ask({ type: "clock", t: request.t, symbol });
        await barrier.pass();
      }
      run.send(request, instrument);
      await barrier.pass();
      // A gateway with a queue for each symbol may have let the barrier overtake.
      if (run.awaitsAnswer && (await this.initiator.upTo(VenuespecQuietMs, () => !run.awaitsAnswer)))
        await barrier.pass();
    } else if (VenuespecSideChannel) {
      const isView = request.type === "book" || request.type === "depth";
      if (!isView) this.record?.(`# ${toBytes(JSON.stringify({ ...request, symbol }))}`);
      const reply = await this.ask({ ...request, symbol });
      if (!Array.isArray(reply)) return reply;
      if (isView) views = reply.filter((each) => each?.type === request.type).map((view) => withOurIds(view, run));
      if (isLater || !isView) await barrier.pass();
    } else if (request.type !== "clock") throw new Refused(`FIX cannot say "${request.type}" without the side channel`);
    this.playing = false;
    const reply = run.reply.take();
    return Array.isArray(reply) ? [...reply, ...views] : reply;
  }

  private async greet(): Promise<unknown> {
    const { port, endpoint, initiator } = this;
    const { settings } = endpoint;
    port.requireTimely();
    const child = await port.process?.hold();
    this.child = child;
    const own = settings.VenuespecSideChannel ? await this.ask({ type: "hello", protocol: 1 }) : undefined;
    try {
      if (own !== undefined) readHello(own);
    } catch {
      return own;
    }
    const hello = helloOf({ ...port, settings }, own as Record<string, unknown> | undefined);
    this.mayHold = hello.features.some((feature) => HOLDING.includes(feature));
    await this.handshake("take our Logon", () => initiator.logOn(child && (() => child.stop)));
    const sentinel = port.sentinelOf(endpoint, hello.limits);
    const barrier = new Barrier(initiator, this.prefix, sentinel, port.codec);
    this.barrier = barrier;
    if (settings.VenuespecBarrier !== "sentinel") return hello;
    if (own) await this.ask({ ...this.start, symbol: sentinel.symbol }).catch(() => {});
    const order = `a Day buy of ${sentinel.qty} ${sentinel.symbol} at ${sentinel.price}`;
    const advice =
      "set VenuespecSentinelSymbol, VenuespecMinPrice or VenuespecMaxQty to suit it, or VenuespecBarrier=quiet";
    await this.handshake(`accept the order that marks the end of each event (${order})`, async () => {
      await barrier.pass();
      if (barrier.refusal === undefined) return;
      throw new Stopped({ kind: "died", what: `refused it, saying "${barrier.refusal}": ${advice}` });
    });
    return hello;
  }

  /** Before any event, a stop is the fault of the settings or of the command. */
  private async handshake(step: string, act: () => Promise<void>): Promise<void> {
    try {
      await act();
    } catch (error) {
      if (!(error instanceof Stopped)) throw error;
      const { what } = this.port.cleanStop(await this.causeOf(error.stop));
      const logged = lastLines(this.log).map((line) => `    ${line}`);
      const lines = [`${sessionName(this.endpoint.settings)}: the engine did not ${step}: it ${excerpt(what)}`];
      throw new InputError(
        [...lines, ...(logged.length > 0 ? ["  the end of its standard error:"] : []), ...logged].join("\n"),
      );
    }
  }

  private async beginRun(start: Start): Promise<unknown> {
    await this.endRun();
    const { port, endpoint, record, mayHold } = this;
    const params = start.params ?? {};
    const { out } = this.initiator.session;
    const prefix = `${this.prefix}${++this.runs}X`;
    const setsClock = endpoint.settings.VenuespecSideChannel;
    this.start = start;
    this.run = new Run({
      out,
      codec: port.codec,
      prefix,
      params,
      tick: port.tickOf(params),
      setsClock,
      mayHold,
      record,
    });
    await this.openInstrument(this.run, undefined);
    return [];
  }

  /** A fixed symbol has to be left empty. */
  private async endRun(): Promise<void> {
    if (this.endpoint.settings.VenuespecSymbols && this.run?.cancelAll()) await this.barrier?.pass();
  }

  private async openInstrument(run: Run, name: string | undefined): Promise<Instrument> {
    const { settings } = this.endpoint;
    const fixed = settings.VenuespecSymbols;
    const instrument = { symbol: fixed?.[this.runs % fixed.length] ?? freshSymbol(), t: 0, orders: new Map() };
    run.instruments.set(name, instrument);
    if (settings.VenuespecSideChannel) await this.ask({ ...this.start, symbol: instrument.symbol });
    return instrument;
  }

  /** Sends one request on the side channel. */
  private async ask(request: object): Promise<unknown> {
    const child = this.child as ChildConnection;
    const replies: unknown[] = [];
    await child.send([request as WireRequest], (reply) => replies.push(reply) > 0, this.waitMs);
    if (replies.length === 0) throw new Stopped(child.stop as Stop);
    const error = errorIn(replies[0]);
    if (error !== undefined) throw new Refused(error);
    return replies[0];
  }

  private take(message: Message): void {
    const { run, prefix } = this;
    if (this.barrier?.take(message) || !run || !(ANSWERS as string[]).includes(message.type)) return;
    const name = message.get(Tag.OrigClOrdID) ?? message.get(Tag.ClOrdID);
    const isEarlier = !!name?.startsWith(prefix) && !name.startsWith(run.options.prefix);
    if ((isEarlier || !this.playing) && message.type === MsgType.ExecutionReport && name?.startsWith(prefix)) {
      const { purpose } = new Execution(message);
      // On a fixed symbol, an order that a fault has left behind may trade in a later run.
      const isLeftBehind = this.playing && !!this.endpoint.settings.VenuespecSymbols;
      if ((purpose === "fill" || purpose === "new" || purpose === "replaced") && !isLeftBehind)
        this.port.sawLateReport = true;
    }
    if (!isEarlier) run.take(message);
  }
}

/** A side channel names the orders of its book by ClOrdID or OrderID. */
function withOurIds(view: Record<string, unknown>, run: Run): unknown {
  const rename = (rows: unknown): unknown =>
    Array.isArray(rows)
      ? rows.map((row) => (isObject(row) && "id" in row ? { ...row, id: run.idOf(row.id) } : row))
      : rows;
  return { ...view, bids: rename(view.bids), asks: rename(view.asks), symbol: undefined };
}

import { type Message, toBytes } from "../../fix/message.js";
import { purposeOf } from "../../fix/orders/execution.js";
import type { Session } from "../../fix/session/session.js";
import { MsgType, REFUSALS, Tag } from "../../fix/tags.js";
import type { WireEvent } from "../../protocol/wire-types.js";
import type { ChildConnection } from "../child.js";
import type { Barrier } from "./barrier.js";
import { freshSymbol } from "./names.js";
import type { FixPort } from "./port.js";
import { type Instrument, Run, type Start } from "./run.js";
import { ask, Refused, viewsIn } from "./side-channel.js";

/** Ends the part of a ClOrdID that names its run. */
const END_OF_RUN = "X";

export interface PlayerOptions {
  readonly port: FixPort;
  readonly session: Session;
  readonly barrier: Barrier;
  readonly sideChannel: ChildConnection | undefined;
  /** Begins each ClOrdID. */
  readonly prefix: string;
  readonly mayHold: boolean;
  readonly record: ((line: string) => void) | undefined;
}

/** Plays runs on a session that is logged on: each event, and then the barrier. */
export class Player {
  /** By the beginning of their ClOrdIDs. */
  private readonly runs = new Map<string, Run>();
  private count = 0;

  constructor(private readonly options: PlayerOptions) {}

  async begin(start: Start, waitMs: number): Promise<Run> {
    const { port, session, sideChannel, mayHold, record } = this.options;
    const prefix = `${this.options.prefix}${++this.count}${END_OF_RUN}`;
    const tick = port.tickOf(start.params ?? {});
    const { out } = session;
    const run = new Run({ out, codec: port.codec, prefix, start, tick, setsClock: !!sideChannel, mayHold, record });
    this.runs.set(prefix, run);
    await this.open(run, undefined, waitMs);
    return run;
  }

  /** A fixed symbol has to be left empty. */
  async end(run: Run | undefined, waitMs: number): Promise<void> {
    const { session, barrier } = this.options;
    if (!run) return;
    if (session.settings.VenuespecSymbols && run.cancelAll()) await barrier.pass(waitMs, run.isAnswered);
    this.runs.delete(run.options.prefix);
  }

  async play(run: Run, event: Exclude<WireEvent, Start>, waitMs: number): Promise<unknown> {
    const { barrier, sideChannel, record } = this.options;
    const instrument = run.instruments.get(event.symbol) ?? (await this.open(run, event.symbol, waitMs));
    const { symbol } = instrument;
    const isLater = event.t > instrument.t;
    let views: object[] = [];
    instrument.t = event.t;
    run.playing = true;
    if (event.type === "order" || event.type === "cancel" || event.type === "replace") {
      if (isLater && sideChannel) {
        const clock = { type: "clock", t: event.t, symbol };
        record?.(`# ${JSON.stringify(clock)}`);
        await ask(sideChannel, clock, waitMs);
        await barrier.pass(waitMs);
      }
      run.send(event, instrument);
      await barrier.pass(waitMs, run.isAnswered);
    } else if (sideChannel) {
      const isView = event.type === "book" || event.type === "depth";
      if (!isView) record?.(`# ${toBytes(JSON.stringify({ ...event, symbol }))}`);
      const reply = await ask(sideChannel, { ...event, symbol }, waitMs);
      if (!Array.isArray(reply)) return reply;
      if (isView) views = viewsIn(reply, event.type, run);
      if (isLater || !isView) await barrier.pass(waitMs);
    } else if (event.type !== "clock") throw new Refused(`FIX cannot say "${event.type}" without the side channel`);
    run.playing = false;
    const reply = run.reply.take();
    return views.length > 0 && Array.isArray(reply) ? [...reply, ...views] : reply;
  }

  /** Hands one of the engine's messages to its run. */
  take(message: Message): void {
    const { prefix, port, session } = this.options;
    const isReport = message.type === MsgType.ExecutionReport;
    if (!isReport && !REFUSALS.includes(message.type)) return;
    const name = [Tag.ClOrdID, Tag.OrigClOrdID].map((tag) => message.get(tag)).find((each) => each?.startsWith(prefix));
    if (name === undefined) {
      for (const run of this.runs.values()) if (!isReport || run.hasSymbolOf(message)) run.take(message);
      return;
    }
    const run = this.runs.get(name.slice(0, name.indexOf(END_OF_RUN, prefix.length) + 1));
    // On a fixed symbol, an order that a fault has left behind may trade in a later run.
    const isLate = run ? !run.playing : !session.settings.VenuespecSymbols;
    if (isLate && isReport && ["fill", "new", "replaced"].includes(purposeOf(message))) port.sawLateReport = true;
    run?.take(message);
  }

  private async open(run: Run, name: string | undefined, waitMs: number): Promise<Instrument> {
    const { session, sideChannel } = this.options;
    const fixed = session.settings.VenuespecSymbols;
    const instrument = { symbol: fixed?.[this.count % fixed.length] ?? freshSymbol(), t: 0, orders: new Map() };
    run.instruments.set(name, instrument);
    if (sideChannel) await ask(sideChannel, { ...run.options.start, symbol: instrument.symbol }, waitMs);
    return instrument;
  }
}

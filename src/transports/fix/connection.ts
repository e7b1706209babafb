import { setTimeout as sleep } from "node:timers/promises";
import { InputError } from "../../../spec/model/input-error.js";
import { sessionName } from "../../fix/session/settings.js";
import { encodeEvent } from "../../protocol/encode.js";
import type { ChildConnection } from "../child.js";
import type { Connection, Listener, Stop, WireRequest } from "../connection.js";
import { isHello } from "../hello.js";
import { excerpt, lastLines } from "../protocol-error.js";
import { Barrier } from "./barrier.js";
import { helloOf } from "./declaration.js";
import { type Endpoint, Initiator, Stopped } from "./initiator.js";
import { freshPrefix } from "./names.js";
import { Player } from "./player.js";
import type { FixPort } from "./port.js";
import type { Run } from "./run.js";
import { ask, Refused } from "./side-channel.js";

const SETTLE_MS = 100;
const CLEAN_UP_MS = 1000;
/** Runs that each have a new symbol are played side by side, and share their barriers. */
const MOST_RUNS_AT_ONCE = 16;
/** These let an order be held off the book. */
const HOLDING = ["sessions", "close", "dayExpiry", "auction"];

/** Plays one run after another. */
interface Lane {
  run?: Run;
  waiting: number;
  done: Promise<unknown>;
}

/** An engine behind a FIX port, made to answer the requests of protocol 1. */
export class FixConnection implements Connection {
  stop: Stop | undefined;
  private readonly initiator: Initiator;
  private barrier: Barrier | undefined;
  private player: Player | undefined;
  private child: ChildConnection | undefined;
  private lane: Lane = { waiting: 0, done: Promise.resolve() };
  private readonly lanes = [this.lane];

  /** `record` hears each message of the runs, in either direction. */
  constructor(
    private readonly port: FixPort,
    private readonly endpoint: Endpoint,
    private readonly record?: (line: string) => void,
  ) {
    this.initiator = new Initiator(endpoint, (message) => this.barrier?.take(message) || this.player?.take(message));
  }

  get log(): string {
    return this.port.cleanLog(this.child?.log ?? "");
  }

  send(requests: readonly WireRequest[], listener: Listener, waitMs: number): Promise<void> {
    if (requests[0]?.type === "start" && this.player) this.lane = this.shortestLane();
    const { lane } = this;
    const play = async (): Promise<void> => {
      for (const request of requests) {
        if (this.stop) return;
        const reply = await this.answer(lane, request, waitMs).catch((error) => this.recover(error));
        if (this.stop || !listener(reply)) return;
      }
    };
    lane.waiting += requests.length;
    const done = lane.done.then(play).finally(() => {
      lane.waiting -= requests.length;
    });
    lane.done = done.catch(() => {});
    return done;
  }

  async settle(): Promise<void> {
    await sleep(SETTLE_MS);
    const ended = this.child?.stop;
    if (ended?.kind === "surplus") this.stop ??= this.port.cleanStop(ended);
    else if (ended && !ended.what.endsWith("code 0") && !this.stop && !this.initiator.stop) {
      throw new InputError(`the engine's command ${ended.what}, and its port still answers: another process holds it`);
    }
    this.port.requireTimely();
  }

  async close(patienceMs: number): Promise<string> {
    const { initiator, stop } = this;
    this.stop ??= { kind: "died", what: "was closed" };
    await Promise.all(this.lanes.map(({ done }) => done));
    if (initiator.session.loggedOn && !initiator.stop) {
      await this.player?.end(this.lane.run, CLEAN_UP_MS).catch(() => {});
      this.barrier?.cancelSentinel();
    }
    await initiator.close();
    const { child } = this;
    this.child = undefined;
    return this.port.clean((child && (await this.port.process?.release(child, !!stop, patienceMs))) ?? "");
  }

  private shortestLane(): Lane {
    const { VenuespecSymbols, VenuespecSideChannel } = this.endpoint.settings;
    const most = VenuespecSymbols || VenuespecSideChannel ? 1 : MOST_RUNS_AT_ONCE;
    const shortest = this.lanes.reduce((best, lane) => (lane.waiting < best.waiting ? lane : best));
    if (shortest.waiting === 0 || this.lanes.length >= most) return shortest;
    const lane = { waiting: 0, done: Promise.resolve() };
    this.lanes.push(lane);
    return lane;
  }

  private answer(lane: Lane, request: WireRequest, waitMs: number): Promise<unknown> {
    const player = this.player as Player;
    if (request.type === "hello") return this.greet(waitMs);
    if (request.type !== "start") return player.play(lane.run as Run, request, waitMs);
    return player.end(lane.run, waitMs).then(async () => {
      lane.run = await player.begin(request, waitMs);
      return [];
    });
  }

  private async recover(error: unknown): Promise<unknown> {
    if (error instanceof Refused) return { error: this.port.clean(error.message) };
    if (!(error instanceof Stopped)) throw error;
    const cause = await this.causeOf(error);
    this.stop ??= cause;
    return undefined;
  }

  /** A process's exit says more than the end of its connection. */
  private async causeOf({ stop }: Stopped): Promise<Stop> {
    if (this.child && !this.child.stop && stop.kind === "died") await sleep(SETTLE_MS);
    return this.port.cleanStop(this.child?.stop ?? stop);
  }

  private async greet(waitMs: number): Promise<unknown> {
    const { port, initiator, record } = this;
    const { settings } = this.endpoint;
    port.requireTimely();
    const child = await port.process?.hold();
    const sideChannel = settings.VenuespecSideChannel ? child : undefined;
    this.child = child;
    const own = sideChannel && (await ask(sideChannel, { type: "hello", protocol: 1 }, waitMs));
    // The caller knows how to word what is wrong with it.
    if (sideChannel && !isHello(own)) return own;
    const hello = helloOf({ ...port, settings }, own as Record<string, unknown> | undefined);
    initiator.allow(waitMs);
    await this.handshake("take our Logon", () => initiator.logOn(child && (() => child.stop)));
    const [prefix, sentinel] = [freshPrefix(), port.sentinelOf(this.endpoint, hello.limits)];
    const barrier = new Barrier(initiator, prefix, sentinel, port.codec);
    const mayHold = hello.features.some((feature) => HOLDING.includes(feature));
    this.barrier = barrier;
    this.player = new Player({ port, session: initiator.session, barrier, sideChannel, prefix, mayHold, record });
    if (settings.VenuespecBarrier !== "sentinel") return hello;
    // An error here comes again at the first run's start.
    if (sideChannel)
      await ask(sideChannel, { ...encodeEvent(port.start), symbol: sentinel.symbol }, waitMs).catch(() => {});
    const step = `accept the order that marks the end of each event, a Day buy of ${sentinel.qty} ${sentinel.symbol} at ${sentinel.price}`;
    const advice =
      "Set VenuespecSentinelSymbol, VenuespecMinPrice or VenuespecMaxQty to suit it, or VenuespecBarrier=quiet.";
    const probe = async (): Promise<void> => {
      await barrier.pass(waitMs);
      if (barrier.refusal) throw new Stopped({ kind: "died", what: `refused it, saying "${barrier.refusal}"` });
    };
    await this.handshake(step, probe, advice);
    return hello;
  }

  /** Before any event, a stop is the fault of the settings or of the command. */
  private async handshake(step: string, act: () => Promise<void>, advice?: string): Promise<void> {
    try {
      await act();
    } catch (error) {
      if (!(error instanceof Stopped)) throw error;
      const { what } = await this.causeOf(error);
      const logged = lastLines(this.log).map((line) => `    ${line}`);
      const lines = [
        `${sessionName(this.endpoint.settings)}: the engine did not ${step}: it ${excerpt(what)}`,
        ...(advice ? [`  ${advice}`] : []),
        ...(logged.length > 0 ? ["  the end of its standard error:", ...logged] : []),
      ];
      throw new InputError(lines.join("\n"));
    }
  }
}

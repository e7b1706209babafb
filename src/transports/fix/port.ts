import type { StartEvent } from "../../../spec/model/events.js";
import { InputError } from "../../../spec/model/input-error.js";
import { OrderCodec } from "../../fix/dialects/order-codec.js";
import { loadSetup } from "../../fix/files.js";
import { tickOf } from "../../fix/orders/tracker.js";
import { withoutSecrets } from "../../fix/secrets.js";
import { addressesOf } from "../../fix/session/loopback.js";
import type { SessionSettings } from "../../fix/session/settings.js";
import { type Amount, amountText, ONE, readAmount } from "../../fix/values.js";
import { findRulebook } from "../../registry.js";
import { atPlace } from "../../text/complaints.js";
import type { Stop } from "../connection.js";
import type { Sentinel } from "./barrier.js";
import { EngineProcess } from "./engine-process.js";
import type { Endpoint } from "./initiator.js";
import { freshSymbol } from "./names.js";

export interface FixFlags {
  readonly fix: string;
  readonly dialect?: string | undefined;
  readonly allowRemote?: boolean | undefined;
  readonly features?: readonly string[] | undefined;
  /** Empty for an engine that is running already. */
  readonly command: readonly string[];
}

/** A log that is this long has lost its beginning, which may have been that of a password. */
const FULL_LOG = 4000;
const SENTINEL = { price: 10n * ONE, qty: 100 };

/** An engine with fixed symbols may know no other, so the last of several is kept for the sentinel. */
function withSentinel(settings: SessionSettings): SessionSettings {
  const { VenuespecSymbols = [], VenuespecSentinelSymbol, VenuespecBarrier } = settings;
  if (VenuespecSentinelSymbol || VenuespecBarrier !== "sentinel" || VenuespecSymbols.length < 2) return settings;
  return { ...settings, VenuespecSentinelSymbol: VenuespecSymbols.at(-1) };
}

/** Two workers on one symbol would trade with each other, so sessions that list the same ones share them out. */
function withOwnSymbols(sessions: readonly SessionSettings[], path: string): SessionSettings[] {
  const listOf = ({ VenuespecSymbols }: SessionSettings): string => String(VenuespecSymbols);
  const taken = new Set(sessions.map(({ VenuespecSentinelSymbol }) => VenuespecSentinelSymbol));
  const shared = sessions.flatMap((settings, index) => {
    if (!settings.VenuespecSymbols) return [settings];
    const sharers = sessions.slice(index).filter((other) => listOf(other) === listOf(settings)).length;
    const free = settings.VenuespecSymbols.filter((symbol) => !taken.has(symbol));
    const VenuespecSymbols = free.slice(0, Math.ceil(free.length / sharers));
    for (const symbol of VenuespecSymbols) taken.add(symbol);
    return VenuespecSymbols.length > 0 ? [{ ...settings, VenuespecSymbols }] : [];
  });
  if (shared.length === 0) throw new InputError(`${path}: VenuespecSymbols needs a symbol besides the sentinel's`);
  return shared;
}

/** What all connections to one engine share. Making it refuses bad files and a remote host, and contacts nothing. */
export class FixPort {
  readonly codec: OrderCodec;
  readonly features: readonly string[] | undefined;
  /** One for each worker that there may be. */
  readonly endpoints: readonly Endpoint[];
  readonly process: EngineProcess | undefined;
  sawLateReport = false;
  private readonly passwords: readonly string[];

  constructor(
    { fix, dialect: dialectName, allowRemote = false, features, command }: FixFlags,
    readonly start: StartEvent,
  ) {
    const { sessions, dialect } = loadSetup(fix, dialectName, "initiator");
    const [{ VenuespecSideChannel }] = sessions;
    this.codec = new OrderCodec(dialect);
    this.features = features;
    this.passwords = sessions.flatMap(({ Password }) => Password ?? []);
    const addresses = (host = ""): string[] => atPlace(fix, () => addressesOf(host, allowRemote));
    for (const { SocketConnectHost } of sessions) addresses(SocketConnectHost);
    this.endpoints = withOwnSymbols(sessions.map(withSentinel), fix).map((settings) => ({
      settings: {
        ...settings,
        VenuespecSideChannel,
        ResetOnLogon: settings.ResetOnLogon ?? dialect.resetOnLogon ?? true,
      },
      addresses: addresses(settings.SocketConnectHost),
      nextSeq: 1,
    }));
    if (VenuespecSideChannel && command.length === 0) {
      throw new InputError(`${fix}: VenuespecSideChannel=Y needs the command that starts the engine, after --`);
    }
    this.process = command.length > 0 ? new EngineProcess(command, VenuespecSideChannel) : undefined;
  }

  /** `params` are those of a `start`, as the protocol writes them. */
  tickOf(params: Readonly<Record<string, unknown>>): Amount {
    return (
      readAmount(params.tick as string | undefined) ?? tickOf(findRulebook(this.start.rulebook), this.start.params)
    );
  }

  /** An order that no engine should refuse: a round lot, at a round price within its limits. */
  sentinelOf({ settings }: Endpoint, limits: Readonly<Record<string, unknown>>): Sentinel {
    const [least = 0n, most] = [limits.minPrice, limits.maxPrice].map(
      (bound) => readAmount(String(bound)) || undefined,
    );
    const tick = this.tickOf({});
    const upTo = (price: Amount, step: Amount): Amount => ((price + step - 1n) / step) * step;
    const prices = [SENTINEL.price, upTo(least, ONE), least, tick].map((price) => upTo(price, tick));
    const price = prices.find((each) => each > 0n && each >= least && each <= (most ?? each)) ?? least;
    const step = readAmount(this.start.params.quantityStep) ?? ONE;
    const lot = upTo(BigInt(SENTINEL.qty) * ONE, step);
    const qty = lot <= (readAmount(String(limits.maxQty)) ?? lot) ? lot : step;
    return {
      symbol: settings.VenuespecSentinelSymbol ?? freshSymbol(),
      price: amountText(price),
      qty: amountText(qty),
    };
  }

  /** A report that misses its event looks like a fault of matching, so no verdict may follow one. */
  requireTimely(): void {
    if (!this.sawLateReport) return;
    const isQuiet = this.endpoints[0]?.settings.VenuespecBarrier === "quiet";
    const advice = isQuiet ? "raise VenuespecQuietMs" : "set VenuespecBarrier=quiet, which waits for silence";
    throw new InputError(`the engine sent a report after the barrier that should have followed it: ${advice}`);
  }

  clean(text: string): string {
    return withoutSecrets(text, this.passwords);
  }

  cleanLog(log: string): string {
    const lost = log.length < FULL_LOG ? 0 : Math.max(0, ...this.passwords.map(({ length }) => length));
    return this.clean(log).slice(lost);
  }

  cleanStop(stop: Stop): Stop {
    return { ...stop, what: this.clean(stop.what), output: stop.output && this.clean(stop.output) };
  }
}

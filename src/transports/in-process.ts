import type { Feature } from "../../spec/model/features.js";
import type { Limits } from "../../spec/model/limits.js";
import type { WireEvent, WireParams } from "../protocol/wire-types.js";
import { type Connection, hung, type Listener, type Stop, type WireRequest, within } from "./connection.js";

/** The reports of one event, as protocol 1 writes them. Only trades are required. */
export type EngineReply = readonly object[] | { readonly error: string };

/** One of ours, or an instruction of a user's venue. */
export type FeatureName = Feature | (string & {});

/** An engine in this process. Its fields are those of a `hello` reply. */
export interface EngineUnderTest {
  readonly name?: string;
  /** Left out, they are as for a `hello` that lists none. */
  readonly features?: readonly FeatureName[];
  readonly limits?: Omit<Limits, "minPrice" | "maxPrice"> & {
    readonly minPrice?: string | number;
    readonly maxPrice?: string | number;
  };
  /** The parameters that `start` honours, which are then varied. */
  readonly params?: readonly (keyof WireParams)[];
  /** Opens an empty book, and gives the function that answers its events. */
  start(start: {
    readonly rulebook: string;
    readonly params: WireParams;
  }): (event: Exclude<WireEvent, { type: "start" }>) => EngineReply | Promise<EngineReply>;
}

const isPromise = (value: unknown): value is Promise<unknown> =>
  typeof (value as Promise<unknown> | undefined)?.then === "function";

export class InProcessConnection implements Connection {
  stop: Stop | undefined;
  log = "";
  private answerEvent: ReturnType<EngineUnderTest["start"]> | undefined;
  private busy: Promise<void> = Promise.resolve();

  constructor(
    private readonly engine: EngineUnderTest,
    private readonly rulebook: string,
  ) {}

  send(requests: readonly WireRequest[], listener: Listener, waitMs: number): Promise<void> {
    this.busy = this.busy.then(async () => {
      for (const request of requests) {
        if (this.stop) return;
        let reply = this.answer(request);
        if (isPromise(reply)) reply = await this.awaitReply(reply, waitMs);
        if (this.stop || !listener(reply)) return;
      }
    });
    return this.busy;
  }

  async settle(): Promise<void> {}

  async close(): Promise<string> {
    this.stop ??= { kind: "died", what: "was closed" };
    await this.busy;
    return "";
  }

  private answer(request: WireRequest): unknown {
    const { name, features, limits, params } = this.engine;
    try {
      if (request.type === "hello") return { protocol: 1, name, rulebooks: [this.rulebook], features, limits, params };
      if (request.type !== "start") return this.answerEvent?.(request);
      this.answerEvent = this.engine.start({ rulebook: request.rulebook, params: request.params ?? {} });
      return [];
    } catch (error) {
      return this.threw(error);
    }
  }

  private async awaitReply(promise: Promise<unknown>, waitMs: number): Promise<unknown> {
    const settled = promise.then(
      (reply) => ({ reply }),
      (error) => ({ reply: this.threw(error) }),
    );
    const answered = await within(waitMs, settled);
    if (!answered) this.stop ??= hung(waitMs);
    return answered?.reply;
  }

  private threw(error: unknown): undefined {
    this.stop ??= { kind: "died", what: `threw ${error}` };
    this.log = (error instanceof Error && error.stack?.split("\n").slice(0, 5).join("\n")) || "";
  }
}

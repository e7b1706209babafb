import { setTimeout as sleep } from "node:timers/promises";
import { fileError } from "../files/file-error.js";
import {
  type Connection,
  hung,
  type Listener,
  type Recogniser,
  type Stop,
  type WireRequest,
  within,
} from "./connection.js";
import { type ProcessGroup, startGroup } from "./process-groups.js";

const MAX_REPLY_MIB = 8;
const KEPT_LOG = 4096;
const SETTLE_MS = 100;
/** The wait for a reply that is no longer wanted, and for a dead engine's pipes to close. */
const BRIEF_MS = 1000;

interface Batch {
  unanswered: number;
  listener: Listener | undefined;
  readonly recognises: Recogniser | undefined;
  readonly waitMs: number;
  readonly done: () => void;
}

/** An engine in a child process, spoken to in JSON Lines. */
export class ChildConnection implements Connection {
  stop: Stop | undefined;
  log = "";
  private readonly group: ProcessGroup;
  private readonly ended: Promise<void>;
  private readonly batches: Batch[] = [];
  /** Output that has not been taken as a reply. */
  private unread = "";
  private timer: NodeJS.Timeout | undefined;

  /** An engine that is spoken to in another way does not `reply` here, and its output is dropped. */
  constructor(command: readonly string[], replies = true) {
    this.group = startGroup(command);
    const { leader } = this.group;
    // A write to a dead engine fails, and its exit says more.
    leader.stdin.on("error", () => {});
    leader.stdout.setEncoding("utf8").on("data", (text: string) => replies && this.read(text));
    leader.stderr.setEncoding("utf8").on("data", (text: string) => {
      this.log = (this.log + text).slice(-KEPT_LOG);
    });
    const closed = Promise.all(
      [leader.stdout, leader.stderr].map((pipe) => new Promise((end) => pipe.once("close", end))),
    );
    this.ended = new Promise<string>((resolve) => {
      leader.once("error", (error) => resolve(`did not start (${(fileError("run it", error) as Error).message})`));
      leader.once("exit", (code, signal) => resolve(signal ? `was killed by ${signal}` : `exited with code ${code}`));
    }).then(async (what) => {
      this.group.kill();
      await within(BRIEF_MS, closed);
      this.halt({ kind: "died", what, output: this.unread });
    });
  }

  send(requests: readonly WireRequest[], listener: Listener, waitMs: number, recognises?: Recogniser): Promise<void> {
    if (this.stop || requests.length === 0) return Promise.resolve();
    let text = "";
    for (const request of requests) text += `${JSON.stringify(request)}\n`;
    this.group.leader.stdin.write(text);
    return new Promise((done) => {
      if (this.batches.push({ unanswered: requests.length, listener, recognises, waitMs, done }) === 1) this.watch();
    });
  }

  settle(): Promise<void> {
    return sleep(SETTLE_MS);
  }

  async close(patienceMs: number): Promise<string> {
    const { leader } = this.group;
    this.halt({ kind: "died", what: "was closed" });
    this.unread = "";
    leader.stdin.end();
    await within(patienceMs, this.ended);
    this.group.kill();
    await within(2 * BRIEF_MS, this.ended);
    for (const pipe of [leader.stdin, leader.stdout, leader.stderr]) pipe.destroy();
    leader.unref();
    return this.unread;
  }

  private read(text: string): void {
    let from = 0;
    for (let end = text.indexOf("\n"); end >= 0 && !this.stop; end = text.indexOf("\n", from)) {
      const line = this.unread + text.slice(from, end);
      this.unread = "";
      const stop = this.take(line);
      if (stop) this.halt(stop);
      from = end + 1;
    }
    if (this.unread.length <= MAX_REPLY_MIB * 2 ** 20) this.unread += text.slice(from);
    else this.halt({ kind: "garbled", what: `wrote a line of more than ${MAX_REPLY_MIB} MiB`, output: this.unread });
    if (from > 0) this.watch();
  }

  /** Gives the reason, if the line is not a reply. */
  private take(line: string): Stop | undefined {
    const [batch] = this.batches;
    if (!batch) return { kind: "surplus", what: "wrote a line that answers no request", output: line };
    if (batch.listener && !batch.recognises?.(line)) {
      let reply: unknown;
      try {
        // Some runtimes open their output with a byte-order mark.
        reply = JSON.parse(line.startsWith("\ufeff") ? line.slice(1) : line);
      } catch {
        return { kind: "garbled", what: "wrote a line that is not JSON", output: line };
      }
      if (!batch.listener(reply)) batch.listener = undefined;
    }
    if (--batch.unanswered === 0) this.batches.shift()?.done();
    return undefined;
  }

  private watch(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    const [batch] = this.batches;
    if (!batch) return;
    const waitMs = batch.listener ? batch.waitMs : Math.min(batch.waitMs, BRIEF_MS);
    // If it was this process that was busy, the reply is in the pipe, and is read before an immediate runs.
    const timer = setTimeout(() => {
      setImmediate(() => this.timer === timer && this.halt({ ...hung(waitMs), output: this.unread }));
    }, waitMs);
    this.timer = timer;
  }

  private halt(stop: Stop): void {
    this.stop ??= stop;
    for (const batch of this.batches.splice(0)) batch.done();
    this.watch();
  }
}

import { ChildConnection } from "../child.js";

/** The user's command. It listens on one port, so all workers share one process, which ends when the last lets go. */
export class EngineProcess {
  private child: ChildConnection | undefined;
  private holders = 0;
  private ending: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly command: readonly string[],
    private readonly hasSideChannel: boolean,
  ) {}

  async hold(): Promise<ChildConnection> {
    if (this.child?.stop) this.end(0);
    // The port is not free until the last process has gone.
    await this.ending;
    this.child ??= new ChildConnection(this.command, this.hasSideChannel);
    this.holders++;
    return this.child;
  }

  /** A process that has failed is ended whoever else holds it. Gives what it wrote only on seeing its input end. */
  async release(child: ChildConnection, failed: boolean, patienceMs: number): Promise<string> {
    if (child !== this.child || (--this.holders > 0 && !failed)) return "";
    // Without a side channel, the end of its input means nothing to an engine.
    return this.end(this.hasSideChannel ? patienceMs : 0);
  }

  private end(patienceMs: number): Promise<string> {
    const ended = (this.child as ChildConnection).close(patienceMs);
    [this.child, this.holders, this.ending] = [undefined, 0, ended];
    return ended;
  }
}

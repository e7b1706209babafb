/** How many of a session's latest messages can be sent again. A request for earlier ones gets a gap fill. */
export const KEPT_MESSAGES = 100_000;

export interface SentMessage {
  readonly seq: number;
  readonly type: string;
  readonly time: string;
  /** The fields after the header. */
  readonly body: string;
}

/** One side's outgoing sequence numbers, and the messages that a ResendRequest may ask for. */
export class SentMessages {
  private readonly ring: SentMessage[] = [];

  constructor(public next = 1) {}

  keep(message: SentMessage): void {
    this.ring[message.seq % KEPT_MESSAGES] = message;
  }

  /** Those that are kept, from `first` to `last`. */
  *between(first: number, last: number): Iterable<SentMessage> {
    for (let seq = Math.max(first, this.next - KEPT_MESSAGES); seq <= last; seq++) {
      const message = this.ring[seq % KEPT_MESSAGES];
      if (message?.seq === seq) yield message;
    }
  }
}

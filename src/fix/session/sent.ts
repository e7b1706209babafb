/** How many of its latest messages each role can send again. A request for earlier ones gets a gap fill. */
export const KEPT_MESSAGES = { acceptor: 100_000, initiator: 1000 } as const;

/** One side's outgoing sequence numbers, and the messages that a ResendRequest may ask for. */
export class SentMessages {
  /** Undefined for a message that is never sent again. */
  private readonly ring: (string | undefined)[] = [];
  private first = 1;
  next = 1;

  constructor(private readonly kept: number) {}

  /** Forgets them all, and goes on at this number. */
  restartAt(seq: number): void {
    this.first = this.next = seq;
    this.ring.length = 0;
  }

  add(text: string | undefined): void {
    this.ring[(this.next++ - this.first) % this.kept] = text;
  }

  /** Those that are kept, from `begin` to `last`, each with its number. */
  *between(begin: number, last: number): Iterable<[number, string]> {
    for (let seq = Math.max(begin, this.first, this.next - this.kept); seq <= last; seq++) {
      const text = this.ring[(seq - this.first) % this.kept];
      if (text !== undefined) yield [seq, text];
    }
  }
}

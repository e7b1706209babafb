import { garbling, Message, OPENING, SOH, TRAILER_LENGTH } from "./message.js";
import { Tag, tagName } from "./tags.js";

/** The largest BodyLength (9) that is read. */
export const MAX_MESSAGE_BYTES = 2 ** 20;
export const BEGIN = "8=FIX";
const LONGEST_OPENING = 32;
/** One message's end and the next one's beginning, which shows a wrong length without waiting for that many bytes. */
const BOUNDARY = new RegExp(`${SOH}10=\\d{3}${SOH}(?=${BEGIN})`, "g");
const BOUNDARY_LENGTH = 1 + TRAILER_LENGTH + BEGIN.length;

export interface StreamListener {
  message(message: Message): void;
  /** FIX has a garbled message ignored. Reading goes on at the next BeginString. */
  garbled(why: string): void;
  /** Nothing after it is read. */
  oversized(why: string): void;
}

/** Cuts a byte stream into messages, with the same outcome wherever its pieces were split. */
export class MessageStream {
  private unread = "";
  /** How much of an unfinished message is known to hold no boundary. */
  private searched = 0;
  private ended = false;

  constructor(private readonly listener: StreamListener) {}

  push(piece: string): void {
    const text = this.unread + piece;
    let at = 0;
    while (!this.ended) {
      const begin = text.indexOf(BEGIN, at);
      if (begin < 0) {
        at = Math.max(at, text.length - BEGIN.length + 1);
        break;
      }
      at = this.read(text, begin);
      if (at === begin) break;
      this.searched = 0;
    }
    this.unread = this.ended ? "" : text.slice(at);
  }

  end(): void {
    this.ended = true;
  }

  /** Gives the place at which to go on, which is `begin` itself while more is needed. */
  private read(text: string, begin: number): number {
    OPENING.lastIndex = begin;
    const opening = OPENING.exec(text);
    if (!opening) {
      return text.length - begin < LONGEST_OPENING ? begin : this.skip(begin, garbling(""));
    }
    const length = Number(opening[1]);
    if (length > MAX_MESSAGE_BYTES) {
      this.end();
      this.listener.oversized(`its ${tagName(Tag.BodyLength)} is ${length}, past the limit of ${MAX_MESSAGE_BYTES}`);
      return begin;
    }
    const whole = opening[0].length + length + TRAILER_LENGTH;
    const candidate = text.slice(begin, begin + whole);
    BOUNDARY.lastIndex = this.searched;
    if (BOUNDARY.test(candidate)) return this.skip(begin, `its ${tagName(Tag.BodyLength)} is wrong`);
    if (candidate.length < whole) {
      this.searched = Math.max(0, candidate.length - BOUNDARY_LENGTH);
      return begin;
    }
    const why = garbling(candidate);
    if (why) return this.skip(begin, why);
    this.listener.message(new Message(candidate));
    return begin + whole;
  }

  private skip(begin: number, why = ""): number {
    this.listener.garbled(why);
    return begin + BEGIN.length;
  }
}

import { garbling, Message, SOH, toBytes } from "../../fix/message.js";
import { BEGIN, MAX_MESSAGE_BYTES } from "../../fix/stream.js";

/** A message's first field, and the separator that follows it, whatever that is. */
const OPENING = /^8=FIXT?\.\d\.\d(\D.{0,11}?)9=\d/s;
/** Room for a message whose every separator is written out at length. */
const LONGEST_PIECE = 4 * MAX_MESSAGE_BYTES;

/** Part of a line, or usually all of it. A file with no line breaks comes in pieces that each begin at a message. */
export interface Piece {
  readonly line: number;
  readonly text: string;
  readonly opensLine: boolean;
}

export async function* piecesOf(texts: AsyncIterable<string>): AsyncIterable<Piece[]> {
  let [rest, line, opensLine] = ["", 1, true];
  for await (const text of texts) {
    // A carriage return at the very end may be half of a line break.
    const lines = (rest + text).split(/\r\n|\n|\r(?!$)/);
    rest = lines.pop() as string;
    const pieces = lines.map((each, index) => ({ line: line++, text: each, opensLine: opensLine || index > 0 }));
    opensLine ||= lines.length > 0;
    const last = rest.lastIndexOf(BEGIN);
    const cut = rest.length - last > LONGEST_PIECE ? rest.length : rest.indexOf(BEGIN) < last ? last : 0;
    if (cut > 0) {
      pieces.push({ line, text: rest.slice(0, cut), opensLine });
      [rest, opensLine] = [rest.slice(cut), false];
    }
    yield pieces;
  }
  if (rest !== "") yield [{ line, text: rest, opensLine }];
}

const escaped = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");

/** The characters that Windows-1252 has for the bytes from 0x80 to 0x9f. For all others it agrees with Latin-1. */
const FROM_0X80 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

/** The bytes of a text that was read as Windows-1252, as one in any encoding but UTF-8 is by default. */
const asSingleBytes = (text: string): string =>
  text.replace(/[\u0100-\uffff]/g, (character) => String.fromCharCode(0x80 + FROM_0X80.indexOf(character)));

/** The message as it was on the wire, if its length and checksum hold in any way that it could have been logged. */
function restored(logged: string, separator: string): string | undefined {
  const sound = (text: string): string | undefined =>
    (/[^\0-\x7f]/.test(text) ? [toBytes(text), asSingleBytes(text)] : [text]).find((each) => !garbling(each));
  if (separator === SOH) return sound(logged + SOH);
  // A value may hold the separator too, and is then not followed by a tag.
  const beforeTags = (): RegExp => new RegExp(`${escaped(separator)}(?=\\d+=)`, "g");
  return sound(logged.replaceAll(separator, SOH) + SOH) ?? sound(logged.replace(beforeTags(), SOH) + SOH);
}

/** A data field may hold what looks like the last field. */
const MOST_ENDS = 4;

/**
 * Each message in a line, with SOH between its fields. Undefined stands for one that is garbled, and `onGarbled` is
 * given its whole fields.
 */
export function messagesIn(line: string, onGarbled?: (fields: Message) => void): (string | undefined)[] {
  const messages: (string | undefined)[] = [];
  for (let begin = line.indexOf(BEGIN), next = 0; begin >= 0; begin = line.indexOf(BEGIN, next)) {
    next = begin + BEGIN.length;
    const separator = OPENING.exec(line.slice(begin, begin + 64))?.[1];
    const ahead = separator === undefined ? "" : line.slice(begin, begin + LONGEST_PIECE);
    let message: string | undefined;
    for (let end = 0, tries = 0; separator !== undefined && !message && tries < MOST_ENDS; tries++) {
      const trailer = ahead.indexOf(`${separator}10=`, end);
      if (trailer < 0) break;
      end = trailer + separator.length + "10=nnn".length;
      message = restored(ahead.slice(0, end), separator);
      if (message) next = begin + end;
    }
    // Text that only mentions a BeginString is no message.
    if (separator === undefined) continue;
    messages.push(message);
    if (message) continue;
    const [own = ""] = ahead.slice(BEGIN.length).split(BEGIN, 1);
    onGarbled?.(new Message(own.slice(0, own.lastIndexOf(separator)).replaceAll(separator, SOH)));
  }
  return messages;
}

const TIME_OF_DAY = /(\d\d):(\d\d):(\d\d)(?:[.,](\d+))?/;

/** The time that the logger put before a message, in seconds since midnight. */
export function loggedTime(line: string): number | undefined {
  const [, hours, minutes, seconds, fraction = "0"] = TIME_OF_DAY.exec(line.slice(0, line.indexOf(BEGIN))) ?? [];
  return hours === undefined
    ? undefined
    : Number(hours) * 3600 + Number(minutes) * 60 + Number(`${seconds}.${fraction}`);
}

import { RejectReason, Tag, tagName } from "./tags.js";

// Message text holds one byte in each character, so that its length and checksum are those of the wire.

export const SOH = "\x01";
/** The length of "10=nnn" and its separator. */
export const TRAILER_LENGTH = 7;
const [SOH_CODE, EQUALS, ZERO] = [1, 0x3d, 0x30];
const MOST_TAG_DIGITS = 9;

/** A data field may hold any byte, so the field before it gives its length. From the length's tag to the data's. */
const DATA_TAGS = new Map([
  [93, 89],
  ...[90, 95, 212, 348, 350, 352, 354, 356, 358, 360, 362, 364, 445, 618, 621, 1401, 1403].map(
    (tag) => [tag, tag + 1] as const,
  ),
]);

/** What a session-level Reject (35=3) says is wrong with a message. */
export interface Flaw {
  readonly reason: number;
  readonly tag?: number;
  readonly text: string;
}

export const missingTag = (tag: number): Flaw => ({
  reason: RejectReason.RequiredTagMissing,
  tag,
  text: `${tagName(tag)} is missing`,
});

/** The fields of one message. Of a tag that repeats, as in a group, the first value is read. */
export class Message {
  readonly type: string;
  readonly flaw: Flaw | undefined;
  private readonly tags: number[] = [];
  /** Where each tag's value begins and ends. Most are never read, so none is cut out before it is. */
  private readonly spans: number[] = [];

  /** `text` is any run of fields, each ended by SOH. */
  constructor(readonly text: string) {
    let dataTag: number | undefined;
    let dataLength = 0;
    for (let at = 0; at < text.length; ) {
      let tag = 0;
      let equals = at;
      for (let digit = text.charCodeAt(at) - ZERO; digit >= 0 && digit <= 9; digit = text.charCodeAt(++equals) - ZERO) {
        tag = tag * 10 + digit;
      }
      const isData = tag === dataTag && text.charCodeAt(equals + 1 + dataLength) === SOH_CODE;
      let end = isData ? equals + 1 + dataLength : text.indexOf(SOH, equals);
      if (end < 0) end = text.length;
      if (tag === 0 || equals - at > MOST_TAG_DIGITS || text.charCodeAt(equals) !== EQUALS) {
        this.flaw ??= { reason: RejectReason.InvalidTag, text: "a field does not begin with a tag number" };
      } else if (end === equals + 1) {
        this.flaw ??= { reason: RejectReason.NoValue, tag, text: `${tagName(tag)} has no value` };
      } else {
        this.tags.push(tag);
        this.spans.push(equals + 1, end);
        dataTag = tag < 90 ? undefined : DATA_TAGS.get(tag);
        if (dataTag) dataLength = wholeNumber(text.slice(equals + 1, end)) ?? 0;
      }
      at = end + 1;
    }
    this.type = this.get(Tag.MsgType) ?? "";
  }

  get(tag: number): string | undefined {
    const at = 2 * this.tags.indexOf(tag);
    return at < 0 ? undefined : this.text.slice(this.spans[at], this.spans[at + 1]);
  }

  /** Undefined unless the field is a whole number, zero or more. */
  number(tag: number): number | undefined {
    return wholeNumber(this.get(tag));
  }

  flag(tag: number): boolean {
    return this.get(tag) === "Y";
  }
}

export const wholeNumber = (text: string | undefined): number | undefined =>
  text !== undefined && /^\d{1,15}$/.test(text) ? Number(text) : undefined;

/** One field, or nothing for no value. No value can end its field early and begin another. */
export function field(tag: number, value: string | number | undefined): string {
  if (value === undefined || value === "") return "";
  return `${tag}=${typeof value === "string" && value.includes(SOH) ? value.replaceAll(SOH, " ") : value}${SOH}`;
}

/** Any text as message text, in UTF-8. */
export const toBytes = (text: string): string => Buffer.from(text).toString("latin1");
export const fromBytes = (text: string): string =>
  /[\x80-\xff]/.test(text) ? Buffer.from(text, "latin1").toString() : text;

export function checksum(text: string, end = text.length): string {
  let sum = 0;
  for (let at = 0; at < end; at++) sum += text.charCodeAt(at);
  return String(sum % 256).padStart(3, "0");
}

/** A whole message round `fields`, which begin with MsgType (35). */
export function frame(version: string, fields: string): string {
  const text = `8=${version}${SOH}9=${fields.length}${SOH}${fields}`;
  return `${text}10=${checksum(text)}${SOH}`;
}

/** The first two fields, and the tag of the third. */
export const OPENING = new RegExp(`8=FIXT?\\.\\d\\.\\d${SOH}9=(\\d{1,15})${SOH}(?=35=)`, "y");

/** Why a text that runs from BeginString to the end of CheckSum is garbled, if it is. */
export function garbling(text: string): string | undefined {
  OPENING.lastIndex = 0;
  const opening = OPENING.exec(text);
  if (!opening) return "it does not begin with tags 8, 9 and 35";
  const end = text.length - TRAILER_LENGTH;
  const ends = text.startsWith(`${SOH}10=`, end - 1) && text.endsWith(SOH);
  if (!ends || opening[0].length + Number(opening[1]) !== end) return `its ${tagName(Tag.BodyLength)} is wrong`;
  return text.startsWith(checksum(text, end), end + 3) ? undefined : `its ${tagName(Tag.CheckSum)} is wrong`;
}

import fc from "fast-check";
import { expect, test } from "vitest";
import { field, frame, Message } from "../../src/fix/message.js";
import { MAX_MESSAGE_BYTES, MessageStream } from "../../src/fix/stream.js";
import { amountText, readAmount, readTimestamp, timestamp } from "../../src/fix/values.js";
import { fieldsOf, framed } from "./messages.js";

function read(...pieces) {
  const heard = [];
  const stream = new MessageStream({
    message: (each) => heard.push(each.text),
    garbled: (why) => heard.push(`garbled: ${why}`),
    oversized: (why) => heard.push(`oversized: ${why}`),
  });
  for (const piece of pieces) stream.push(piece);
  return heard;
}

// As QuickFIX wrote it.
const LOGON = fieldsOf("8=FIX.4.2|9=65|35=A|34=1|49=FIRM1|52=20240305-14:30:01.121|56=VENUE|98=0|108=30|10=206");

test("writes the length and checksum that QuickFIX does", () => {
  expect(framed("35=A|34=1|49=FIRM1|52=20240305-14:30:01.121|56=VENUE|98=0|108=30", "FIX.4.2")).toBe(LOGON);
});

test.each([
  ["checksum", LOGON.replace("10=206", "10=207"), "CheckSum (10)"],
  ["short length", LOGON.replace("9=65", "9=60"), "BodyLength (9)"],
  ["length that would wait for more", LOGON.replace("9=65", "9=65000"), "BodyLength (9)"],
  ["order of the first fields", LOGON.replace("35=A\x0134=1", "34=1\x0135=A"), "tags 8, 9 and 35"],
])("ignores a message with a wrong %s, and reads the next", (_, garbled, why) => {
  expect(read(garbled + LOGON)).toEqual([expect.stringContaining(why), LOGON]);
});

test("stops at a message past the limit without waiting for it", () => {
  expect(read(fieldsOf(`8=FIX.4.4|9=${MAX_MESSAGE_BYTES + 1}|35=D`), LOGON)).toEqual([
    expect.stringMatching(/^oversized.*1048576/),
  ]);
});

test("reads a data field by its length", () => {
  const [text] = read(framed("35=A|95=9|96=a|58=b|c=|58=text"));
  expect([96, 58].map((tag) => new Message(text).get(tag))).toEqual(["a\x0158=b\x01c=", "text"]);
});

test("a value cannot add a field", () => {
  const written = new Message(frame("FIX.4.4", field(35, "D") + field(58, "x\x0138=5")));
  expect([written.get(58), written.get(38)]).toEqual(["x 38=5", undefined]);
});

const bytes = (maxLength) => fc.uint8Array({ maxLength }).map((each) => Buffer.from(each).toString("latin1"));
const sound = fc
  .array(fc.tuple(fc.integer({ min: 11, max: 89 }), bytes(12)), { maxLength: 6 })
  .map((pairs) => frame("FIX.4.4", field(35, "8") + pairs.map(([tag, value]) => field(tag, value)).join("")));
const damaged = fc
  .tuple(sound, fc.nat(), fc.nat(3), fc.oneof(bytes(3), fc.constantFrom("8=FIX", "\x01", "9", "\x0110=000\x01")))
  .map(([text, at, cut, put]) => text.slice(0, at % text.length) + put + text.slice((at % text.length) + cut));

test("gives the same outcome wherever the bytes are split, and loses no sound message after damage", () => {
  const property = fc.property(
    fc.array(fc.oneof(sound, damaged, bytes(20)), { maxLength: 4 }),
    sound,
    (parts, last) => {
      const text = parts.join("") + LOGON + last;
      const whole = read(text);
      expect(read(...text)).toEqual(whole);
      for (let at = 1; at < text.length; at++) {
        if (read(text.slice(0, at), text.slice(at)).join() !== whole.join()) expect.fail(`split at ${at}`);
      }
      if (!whole.at(-1).startsWith("oversized")) expect(whole.slice(-2)).toEqual([LOGON, last]);
    },
  );
  fc.assert(property, { seed: 16, numRuns: Number(process.env.FIX_FUZZ_RUNS ?? 150) });
});

test("reads numbers exactly, and rounds off the noise of floats", () => {
  const again = (text) => readAmount(text) !== undefined && amountText(readAmount(text));
  const texts = ["100", "100.00", "0010.50", "-.5", "1e+06", "0.30000000000000004", "10.049999999999999", "1,5", "nan"];
  expect(texts.map(again)).toEqual(["100", "100", "10.5", "-0.5", "1000000", "0.3", "10.05", false, false]);
});

test("reads and writes timestamps", () => {
  const ms = Date.UTC(2024, 2, 5, 14, 30, 1, 21);
  expect([timestamp(ms), timestamp(ms, 7)]).toEqual(["20240305-14:30:01.021", "20240305-14:30:01.021000007"]);
  expect(readTimestamp("20240305-14:30:01.021007")).toEqual({ ms, ns: 7000 });
  expect(readTimestamp("20241305-14:30:01")).toBeUndefined();
});

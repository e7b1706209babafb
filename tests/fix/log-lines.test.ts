import { expect, test } from "vitest";
import { toBytes } from "../../src/fix/message.js";
import { messagesIn, piecesOf } from "../../src/readers/fix/lines.js";
import { isFixLog } from "../../src/readers/formats.js";
import { framed } from "./messages.js";

const MESSAGE = framed("35=8|34=2|49=VENUE|56=FIRM|11=a");
const separated = (separator, text = MESSAGE) => text.replaceAll("\x01", separator);

test.each([
  `20240305-14:30:00.123 : ${MESSAGE}`,
  `2024/03/05 14:30:00.123456 ${MESSAGE}`,
  `  (${MESSAGE})`,
  `<20240305-14:30:00, FIX.4.4:A->B, incoming> (${MESSAGE})`,
  `<incoming> ${separated("|")}`,
  `14:30:00 INFO FIX.4.4:A->B: ${separated("^A")} took 3 ms`,
  `{"message":"${separated("\\u0001")}"}`,
  separated(" | "),
  separated("␁"),
  separated(" ").trimEnd(),
  separated("<SOH>"),
])("finds the message in %j", (line) => {
  expect([isFixLog(line), messagesIn(line)]).toEqual([true, [MESSAGE]]);
});

test("a value may hold the separator, and any letter", () => {
  const message = framed(toBytes("35=8|58=é, no;way"));
  expect(messagesIn(separated(";", Buffer.from(message, "latin1").toString()))).toEqual([message]);
});

test("a garbled message does not hide the next one", () => {
  expect(messagesIn(MESSAGE.slice(0, 30) + MESSAGE + MESSAGE.replace("=a", "=b"))).toEqual([
    undefined,
    MESSAGE,
    undefined,
  ]);
});

test("lines are the same wherever the text was cut, with or without breaks between messages", async () => {
  const text = `${MESSAGE}\r\nnote\r\n${MESSAGE}${MESSAGE}${MESSAGE}`;
  for (let at = 0; at < text.length; at += 1) {
    const found = [];
    for await (const pieces of piecesOf([text.slice(0, at), text.slice(at)])) {
      found.push(...pieces.flatMap(({ line, text }) => messagesIn(text).map((each) => each === MESSAGE && line)));
    }
    expect(found).toEqual([1, 3, 3, 3]);
  }
});

test("a message that is not UTF-8 keeps the bytes that Windows-1252 and Latin-1 read differently", () => {
  const bytes = String.fromCharCode(...Array.from({ length: 128 }, (_, at) => 0x80 + at));
  const message = framed(`35=8|58=${bytes}`);
  const read = new TextDecoder("windows-1252").decode(Buffer.from(message, "latin1"), { stream: true });
  expect(messagesIn(read)).toEqual([message]);
});

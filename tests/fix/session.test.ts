import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { Message } from "../../src/fix/message.js";
import { Session } from "../../src/fix/session/session.js";
import { fieldsOf, framed, pick } from "./messages.js";

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

function open(role = "acceptor", keys = {}) {
  const [sent, taken] = [[], []];
  const settings = { BeginString: "FIX.4.4", SenderCompID: "US", TargetCompID: "THEM", HeartBtInt: 10, ...keys };
  const session = new Session(settings, role, { message: (each) => taken.push(each.get(11)) });
  const attach = () => session.attach({ write: (text) => sent.push(new Message(text)), close() {} });
  const replies = () =>
    sent.splice(0).map((each) => pick(each, 35, 34, 43, 7, 16, 36, 123, 112, 141, 45, 371, 373, 11));
  const hear = (text, header = "49=THEM|56=US|52=20240305-14:30:00") => {
    session.receive(new Message(framed(`${text}|${header}`)));
    return replies();
  };
  attach();
  return { session, taken, sent, hear, replies, attach };
}

function loggedOn() {
  const peer = open();
  expect(peer.hear("35=A|34=1|98=0|108=10")).toEqual(["35=A|34=1"]);
  return peer;
}

describe("an acceptor", () => {
  test("answers a TestRequest, and a Logout", () => {
    const { hear, session } = loggedOn();
    expect(hear("35=1|34=2|112=x")).toEqual(["35=0|34=2|112=x"]);
    expect(hear("35=5|34=3")).toEqual(["35=5|34=3"]);
    expect(session.connected).toBe(false);
  });

  test("sends a heartbeat, then a TestRequest, and then gives up on a silent peer", () => {
    const { replies, session } = loggedOn();
    const after = (seconds) => vi.advanceTimersByTime(seconds * 1000) && replies();
    expect([after(9), after(2), after(2)]).toEqual([[], ["35=0|34=2"], ["35=1|34=3|112=TEST"]]);
    expect(after(12).at(-1)).toMatch(/^35=5/);
    expect(session.connected).toBe(false);
  });

  test("asks once for a gap, and takes each message once and in order", () => {
    const { hear, taken } = loggedOn();
    const again = "43=Y|122=20240305-14:29:00";
    expect([hear("35=D|34=4|11=c"), hear("35=D|34=5|11=d")]).toEqual([["35=2|34=2|7=2|16=0"], []]);
    for (const text of ["35=4|34=2|123=Y|36=3", "35=D|34=3|11=b", "35=D|34=4|11=c", "35=D|34=5|11=d"]) {
      expect(hear(`${text}|${again}`)).toEqual([]);
    }
    hear("35=D|34=6|11=e");
    expect(taken).toEqual(["b", "c", "d", "e"]);
  });

  test("resends what was missed while the peer was away, with a gap fill for the rest", () => {
    const { hear, session, attach, sent } = loggedOn();
    session.detach("");
    session.out.send("8", fieldsOf("11=a"));
    attach();
    expect(hear("35=A|34=2|98=0|108=10")).toEqual(["35=A|34=3"]);
    session.receive(new Message(framed("35=2|34=3|7=1|16=0|49=THEM|56=US|52=20240305-14:30:00")));
    expect(sent.map((each) => pick(each, 35, 34, 43, 36, 123, 11))).toEqual([
      "35=4|34=1|43=Y|36=2|123=Y",
      "35=8|34=2|43=Y|11=a",
      "35=4|34=3|43=Y|36=4|123=Y",
    ]);
    expect(sent.every((each) => each.get(122))).toBe(true);
  });

  test("answers a ResendRequest that lies beyond a gap before it asks for its own", () => {
    expect(loggedOn().hear("35=2|34=3|7=1|16=0")).toEqual(["35=4|34=1|43=Y|36=2|123=Y", "35=2|34=2|7=2|16=0"]);
  });

  test("takes a Logon that is too high, and one that resets the numbers", () => {
    const { hear, session, attach } = open();
    expect(hear("35=A|34=3|98=0|108=10")).toEqual(["35=A|34=1", "35=2|34=2|7=1|16=0"]);
    session.detach("");
    attach();
    expect(hear("35=A|34=1|98=0|108=10|141=Y")).toEqual(["35=A|34=1|141=Y"]);
  });

  test("moves on at a SequenceReset, whatever its number, and never back", () => {
    const { hear, taken } = loggedOn();
    expect([hear("35=4|34=99|36=7"), hear("35=D|34=7|11=a")]).toEqual([[], []]);
    expect(hear("35=4|34=8|36=3")).toEqual(["35=3|34=2|45=8|371=36|373=5"]);
    expect(taken).toEqual(["a"]);
  });

  test.each([
    ["35=D|34=2|58=", "371=58|373=4"],
    ["35=D|34=2|x=1", "373=0"],
    ["35=D|34=2|43=Y", "371=122|373=1"],
    ["35=1|34=2", "371=112|373=1"],
  ])("rejects %s, which uses its number", (text, reason) => {
    const { hear, taken } = loggedOn();
    expect([hear(text), hear("35=D|34=3|11=a"), taken]).toEqual([[`35=3|34=2|45=2|${reason}`], [], ["a"]]);
  });

  test.each([
    ["a number that is too low", "35=D|34=1", undefined, ["35=5|34=2"]],
    ["no number", "35=D", undefined, ["35=5|34=2"]],
    ["another firm's name", "35=D|34=2", "49=WHO|56=US", ["35=3|34=2|45=2|371=49|373=9", "35=5|34=3"]],
  ])("logs out at %s", (_, text, header, replies) => {
    const { hear, session, taken } = loggedOn();
    expect([hear(text, header), session.connected, taken]).toEqual([replies, false, []]);
  });
});

test("an initiator logs on with its password, and begins at the number that the engine has reached", () => {
  const { sent, hear, taken, session } = open("initiator", { ResetOnLogon: false, Username: "u", Password: "p" });
  expect(pick(sent.pop(), 35, 34, 98, 108, 141, 553, 554)).toBe("35=A|34=1|98=0|108=10|553=u|554=p");
  expect([hear("35=A|34=40|98=0|108=10"), hear("35=8|34=41|11=a")]).toEqual([[], []]);
  expect([session.loggedOn, taken]).toEqual([true, ["a"]]);
});

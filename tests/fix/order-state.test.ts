import { expect, test } from "vitest";
import { OrderCodec } from "../../src/fix/dialects/order-codec.js";
import { Message } from "../../src/fix/message.js";
import { OrderTracker } from "../../src/fix/orders/tracker.js";
import { readAmount } from "../../src/fix/values.js";
import { logOf, order } from "./logs.js";

/** The clause that each line breaks, from the first that breaks one. "gap" stands for a missing message. */
function breaches(lines) {
  const tracker = new OrderTracker(new OrderCodec({ name: "fix44" }), readAmount("0.01"));
  return lines.flatMap((line, index) => {
    if (line === "gap") return tracker.noteGap() ?? [];
    if (line === "reset") return tracker.noteReset() ?? [];
    const message = new Message(
      logOf([line.includes("|17=") || !line.includes("35=8") ? line : `${line}|17=E${index}`])[0],
    );
    if (message.type === "9") tracker.refuse(message.get(11), false);
    else if (message.type !== "8") tracker.request(message);
    const clause = message.type === "8" && tracker.report(message)?.breach?.clause.id;
    return clause ? `${index}: ${clause}` : [];
  });
}

const { entered, sent, ack, fill, report } = order("A", "a", "buy", 100, "10");
const CANCEL = "A> 35=F|11=c|41=a";
const REPLACE = "A> 35=G|11=r|41=a|54=1|38=70|40=2|44=9.5";
const replaced = (cum = 0) => report(5, cum ? 1 : 0, cum, 70 - cum, "|11=r|41=a");
const cancelled = (cum = 0) => report(4, 4, cum, 0, "|11=c|41=a");

test.each([
  ["fills, with a mean that is rounded", [fill(30, "10"), fill(70, "9.95", 100, "|6=9.96")]],
  [
    "a fill overtakes a cancel",
    [CANCEL, report(6, 6, 0, 100, "|11=c|41=a"), report("F", 6, 5, 95, "|32=5|31=10"), cancelled(5)],
  ],
  ["a cancel is reported under the order's own ClOrdID", [CANCEL, report(4, 4, 0, 0, "")]],
  ["a cancel leaves LeavesQty as it was", [CANCEL, report(4, 4, 0, 100, "|11=c|41=a")]],
  ["a refused replace changes nothing", [REPLACE, "A< 35=9|11=r|41=a", fill(100, "10")]],
  ["a replace is refused in an ExecutionReport", [REPLACE, report(8, 0, 0, 100, "|11=r|41=a"), fill(100, "10")]],
  ["4.2 has the status replaced", [fill(20, "10"), REPLACE, report(5, 5, 20, 50, "|11=r|41=a|20=0")]],
  ["a fill repeats the replace's 41", [REPLACE, replaced(), report("F", 2, 70, 0, "|11=r|41=a|32=70|31=9.5")]],
  ["a replace is below what is filled", [fill(80, "10"), REPLACE, report(5, 2, 80, 0, "|11=r|41=a")]],
  ["a restatement lowers the size", [report("D", 0, 0, 60, "|38=60"), report("F", 2, 60, 0, "|32=60|31=10")]],
  [
    "status replies follow the end",
    [fill(100, "10"), report("I", 2, 100, 0, "|17=0"), report(2, 2, 100, 0, "|20=3|17=0")],
  ],
  ["a fill is sent again, and says so", [fill(40, "10", 40, "|17=X"), fill(40, "10", 40, "|17=X|97=Y")]],
  ["a bust reopens the order", [fill(100, "10", 100, "|17=X"), report("H", 0, 0, 100, "|19=X"), fill(100, "9")]],
  [
    "a correction is corrected",
    [
      fill(50, "10", 50, "|17=X"),
      report("G", 1, 40, 60, "|17=Y|19=X|32=40|31=10"),
      report("G", 1, 40, 60, "|19=Y|32=40|31=9|6=9"),
    ],
  ],
  ["a bust leaves the order filled", [fill(100, "10", 100, "|17=X"), report("H", 2, 0, 0, "|19=X")]],
  ["a duplicate is refused", [sent, report(8, 0, 0, 100, "|103=6"), fill(100, "10")]],
  ["a duplicate is taken, and both fill", [sent, ack(), fill(100, "10"), fill(100, "10")]],
  ["a ClOrdID is used again after the end", [fill(100, "10"), sent, ack(), fill(1, "10")]],
  ["a fill is sent again after a reset", [fill(40, "10", 40, "|17=X"), "reset", fill(40, "10", 40, "|17=X|97=Y")]],
  ["ExecIDs begin again after a reset", [fill(40, "10", 40, "|17=X"), "reset", fill(40, "10", 80, "|17=X|43=Y")]],
  ["a fill was lost in a gap", ["gap", fill(10, "10", 50, "|6=9.2")]],
  ["a bust was lost in a gap", [fill(30, "10"), "gap", CANCEL, cancelled(0)]],
  ["a lost bust reopened the order", [fill(30, "10"), fill(70, "10", 100), "gap", fill(10, "10", 80)]],
])("lawful: %s", (_, lines) => {
  expect(breaches([...entered, ...lines])).toEqual([]);
});

test("lawful: the log begins in the middle of an order's life", () => {
  expect(
    breaches([fill(10, "10", 60, "|38=100|6=9.5"), report("H", 1, 40, 60, "|19=OLD"), CANCEL, cancelled(40)]),
  ).toEqual([]);
});

test.each([
  ["cum-qty", [fill(30, "10"), fill(30, "10", 30)]],
  ["cum-qty", [fill(30, "10"), "gap", CANCEL, cancelled(10)]],
  ["cum-qty", [fill(30, "10"), "reset", CANCEL, cancelled(0)]],
  ["cum-qty", [fill(60, "10"), report("F", 2, 120, 0, "|32=60|31=10")]],
  ["leaves-qty", [report("F", 1, 30, 100, "|32=30|31=10")]],
  ["leaves-qty", [fill(20, "10"), REPLACE, report(5, 1, 20, 70, "|11=r|41=a")]],
  ["leaves-qty", [fill(20, "10", 20, "|38=120")]],
  ["cl-ord-id", [REPLACE, "A< 35=9|11=r|41=a", report(5, 0, 0, 70, "|11=r|41=a|38=70")]],
  ["avg-px", [fill(50, "10"), fill(50, "9", 100, "|6=9")]],
  ["limit", [fill(1, "10.01")]],
  ["limit", [REPLACE, replaced(), report("F", 1, 1, 69, "|11=r|32=1|31=10")]],
  ["ord-status", [report("F", 2, 30, 70, "|32=30|31=10")]],
  ["ord-status", [report("F", 1, 100, 0, "|32=100|31=10")]],
  ["ended", [CANCEL, cancelled(), fill(5, "10")]],
  ["ended", [fill(100, "10"), CANCEL, cancelled(100)]],
  ["exec-id", [fill(5, "10", 5, "|17=X"), fill(5, "10", 10, "|17=X")]],
  ["cl-ord-id", [CANCEL, fill(5, "10", 5, "|11=c")]],
  ["cl-ord-id", [REPLACE, replaced(), report("F", 1, 5, 65, "|32=5|31=9")]],
  ["cl-ord-id", [REPLACE, "A< 35=9|11=r|41=a", CANCEL, report(4, 4, 0, 0, "|11=c|41=r")]],
  ["bust", [fill(5, "10"), report("H", 0, 0, 100, "|19=NONE")]],
])("the last report breaks fix.%s: %#", (rule, lines) => {
  expect(breaches([...entered, ...lines])).toEqual([`${lines.length + 1}: fix.${rule}`]);
});

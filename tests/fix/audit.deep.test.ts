import { expect, test } from "vitest";
import { audit, logOf, order, timeOf } from "./logs.js";

const [a, b] = [order("A", "x", "sell", 100, "10"), order("B", "x", "sell", 100, "10")];
const c = order("C", "x", "buy", 130, "10");
const BOOK = [...a.entered, ...b.entered];
const SWEEP = [...c.entered, c.fill(100, "10"), a.fill(100, "10"), c.fill(30, "10", 130), b.fill(30, "10")];
const OUT_OF_TURN = [...c.entered, c.fill(100, "10"), b.fill(100, "10"), c.fill(30, "10", 130), a.fill(30, "10")];
const bySession = (log) =>
  Object.fromEntries(
    ["C", "B", "A"].map((firm) => [`${firm}.log`, log.filter((line) => line.includes(`=${firm}\x01`))]),
  );

async function expectHeld(files, ...flags) {
  const { code, stdout, stderr, verdict } = await audit(files, ...flags);
  expect(code, stdout + stderr).toBe(0);
  return verdict;
}

test("a file for each session is one log, in which ClOrdIDs belong to their sessions", async () => {
  const { events, lines } = await expectHeld(bySession(logOf([...BOOK, ...SWEEP])));
  expect([events, lines.read, lines.judged]).toEqual([3, 10, 10]);
  const { verdict } = await audit(bySession(logOf([...BOOK, ...OUT_OF_TURN])));
  expect(verdict.findings[0].clause.id).toBe("common.priority");
});

test("the logs of both ends of a session count once", async () => {
  const log = logOf([...BOOK, ...SWEEP]);
  expect((await expectHeld({ "venue.log": log, ...bySession(log) })).events).toBe(3);
});

test("a fill that was logged only when it was resent is put back in its place", async () => {
  const later = order("C", "y", "buy", 10, "10");
  const lines = [...BOOK, ...c.entered, c.fill(100, "10"), c.fill(30, "10", 130), b.fill(30, "10")];
  const more = [...later.entered, later.fill(10, "10"), b.fill(10, "10", 40), "A< 35=A|34=3"];
  await expectHeld({ "a.log": logOf([...lines, ...more, a.fill(100, "10", 100, `|34=2|43=Y|122=${timeOf(6)}`)]) });
});

test("a report that came ahead of a gap waits for the one before it, and a Logon resets the numbers", async () => {
  const early = [a.fill(20, "10", 50, "|34=3|17=L"), a.fill(30, "10", 30, `|34=2|43=Y|122=${timeOf(2)}`)];
  const again = [a.fill(20, "10", 50, "|34=3|17=L|43=Y"), "A< 35=A|34=1|141=Y"];
  await expectHeld({ "a.log": logOf([...a.entered, ...early, ...again, a.fill(5, "10", 55)]) }, "--view", "member");
  const { verdict } = await audit(
    { "a.log": logOf([...a.entered, ...early, ...again, a.fill(5, "10", 5)]) },
    "--view",
    "member",
  );
  expect(verdict.findings).toMatchObject([{ line: 7, clause: { id: "fix.cum-qty" } }]);
});

test("an order takes effect at its first report that is not pending", async () => {
  const pending = [a.sent, b.sent, a.report("A", "A", 0, 100, ""), b.ack(), a.ack()];
  await expectHeld({ "a.log": logOf([...pending, ...OUT_OF_TURN]) });
});

test("an engine may give no acknowledgement, and report the resting order's fill first", async () => {
  await expectHeld({ "a.log": logOf([...BOOK, c.sent, a.fill(100, "10"), b.fill(30, "10"), c.fill(130, "10")]) });
});

test("an engine may acknowledge the next order before it matches the last", async () => {
  const [next, now] = [order("B", "y", "sell", 5, "11"), `|52=${timeOf(30)}`];
  const lines = [
    c.sent,
    next.sent,
    c.ack(now),
    next.ack(now),
    c.fill(100, "10", 100, now),
    a.fill(100, "10", 100, now),
  ];
  await expectHeld({ "a.log": logOf([...a.entered, ...lines]) });
});

test("a refused order, and a cancel that nobody asked for, are the engine's to make", async () => {
  const refused = order("C", "no", "buy", 1, "10");
  const lines = [refused.sent, refused.report(8, 8, 0, 0, ""), a.report(4, 4, 0, 0, "")];
  await expectHeld({ "a.log": logOf([...BOOK, ...lines, ...c.entered, c.fill(100, "10"), b.fill(100, "10")]) });
});

test("a replace keeps or loses its place, by the size that is left open", async () => {
  const replace = (qty) => [`A> 35=G|11=r|41=x|54=2|38=${qty}|40=2|44=10`, a.report(5, 0, 0, qty, "|11=r|41=x")];
  const small = order("C", "x", "buy", 10, "10");
  const fills = [...small.entered, small.fill(10, "10"), b.fill(10, "10")];
  await expectHeld({ "a.log": logOf([...BOOK, ...replace(120), ...fills]) });
  expect((await audit({ "a.log": logOf([...BOOK, ...replace(80), ...fills]) })).code).toBe(1);
});

test("one firm's log needs its view", async () => {
  const files = { "a.log": logOf([...a.entered, a.fill(10, "10")]) };
  expect(await audit(files)).toMatchObject({ code: 2, stderr: expect.stringContaining("--view member") });
  await expectHeld(files, "--view", "member");
});

test("an order that the rulebook does not model is named, or in one firm's log is judged by its reports", async () => {
  const odd = order("A", "x", "sell", 100, "10", "|59=2");
  const files = { "a.log": logOf([...odd.entered, odd.fill(10, "10", 20)]) };
  expect((await audit(files)).stderr).toMatch(/a\.log, line 1: TimeInForce \(59\) 2 is not supported/);
  expect((await audit(files, "--view", "member")).verdict.findings).toMatchObject([{ line: 3 }]);
});

test("a trade with an order from before the log ends the matching, and is not blamed", async () => {
  const old = order("B", "old", "sell", 500, "9");
  const log = logOf([...a.entered, ...c.entered, c.fill(130, "9"), old.fill(130, "9", 330, "|38=500")]);
  expect(await audit({ "a.log": log })).toMatchObject({
    code: 0,
    stderr: expect.stringContaining("line 6 fills an order"),
  });
});

const garbled = (line) => line.replace("52=2", "52=3");

test.each([
  ["a garbled acknowledgement", (log) => log.with(1, garbled(log[1])), "line 2 is a garbled report"],
  ["a garbled fill", (log) => log.with(8, garbled(log[8])), "line 9 is a garbled report"],
  ["a log that is cut off in a fill", (log) => [...log.slice(0, 7), log[7].slice(0, 30)], "line 8 is a garbled report"],
])("%s ends the matching, and is not blamed", async (_, damage, notice) => {
  const { verdict, stderr } = await audit({ "a.log": damage(logOf([...BOOK, ...SWEEP])) });
  expect(stderr).toContain(notice);
  expect(verdict.findings).toEqual([]);
  expect(verdict.lines.skipped).not.toHaveProperty("not accounted for");
});

test("a garbled report excuses nothing if it is sent again, or is of another symbol", async () => {
  const other = order("D", "x", "buy", 1, "1", "|55=ZINC");
  const log = logOf([other.sent, other.ack("|55=ZINC"), ...BOOK, ...OUT_OF_TURN]);
  for (const damaged of [log.toSpliced(3, 0, garbled(log[3])), log.with(1, garbled(log[1]))]) {
    expect((await audit({ "a.log": damaged })).verdict.findings[0].clause.id).toBe("common.priority");
  }
});

test("an order that a lost bust gave size back to may trade that size again", async () => {
  const lines = [...a.entered, a.fill(100, "10"), a.fill(40, "10", 40, "|34=4")];
  await expectHeld({ "a.log": logOf(lines) }, "--view", "member");
});

test("a bust after a gap may count a fill that the gap held, and without a gap may not", async () => {
  const bust = (more) => a.report("H", 1, 20, 80, `|19=F|32=30|31=10${more}`);
  const lines = [...a.entered, a.fill(30, "10", 30, "|17=F")];
  await expectHeld({ "a.log": logOf([...lines, bust("|34=4")]) }, "--view", "member");
  const { verdict } = await audit({ "a.log": logOf([...lines, bust("")]) }, "--view", "member");
  expect(verdict.findings).toMatchObject([{ line: 4, clause: { id: "fix.cum-qty" } }]);
});

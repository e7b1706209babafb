import { expect, test } from "vitest";
import { sound } from "../zoo/slips.js";
import { gateway, queue } from "./gateway.js";
import { pick, withBars } from "./messages.js";
import { checkFix, freePort } from "./setup.js";

const FEATURES = ["cancel", "replace", "market", "ioc", "fok", "stop", "reserve", "postOnly", "validation"];
const engine = sound("price-time");
const isFill = (body) => body.includes("|150=F|");
const rewriting = (from, to) => (bodies) => bodies.map((body) => body.replace(from, to));
const isSentinel = (request) => /^[A-Z]{7}S/.test(request.get(11) ?? "");
const checked = async (style, keys = {}, flags = {}) =>
  checkFix(await gateway(engine, style), keys, { features: FEATURES, runs: 12, ...flags });

test.each([
  ["sends all fills of one side first", (bodies) => bodies.toSorted((a, b) => fillOfSell(a) - fillOfSell(b))],
  [
    "says pending before it accepts",
    (bodies) =>
      bodies.flatMap((body) =>
        /150=0/.test(body) ? [body.replace(/17=(\d+)\|150=0\|39=0/, "17=P$1|150=A|39=A"), body] : body,
      ),
  ],
  ["is silent on a cancel of an unknown order", (bodies) => bodies.filter((body) => !body.startsWith("35=9"))],
  ["refuses with a BusinessMessageReject", rewriting(/^35=8.*\|11=(\w+)\|.*150=8.*/, "35=j|379=$1|372=D|380=0")],
  ["sends news", (bodies) => [...bodies, "35=B|148=hello"]],
])("an engine that %s holds", async (_, restyle) => {
  const features = FEATURES.filter((name) => name !== "stop");
  const { verdict, text } = await checked({ restyle }, {}, { features });
  expect(verdict, text).toBe("held");
});

/** A report that ends a sell order has to stay behind that order's fills. */
const fillOfSell = (body) => Number(body.includes("|54=2|") && !/150=[058]/.test(body));

test("only cancels are sent by default, no ClOrdID or symbol twice, and the verdict says what FIX cannot reach", async () => {
  const port = await gateway(engine);
  const { features, text } = await checkFix(port, {
    VenuespecMaxQty: 50,
    VenuespecMinPrice: "20",
    VenuespecMaxPrice: "30",
  });
  const orders = port.heard.filter(({ type }) => type === "D");
  const names = port.heard.flatMap((each) => each.get(11) ?? []);
  expect(features.tested).toEqual(["cancel"]);
  expect(text).toMatch(/gtd.*needs the side channel/s);
  expect(new Set(names).size).toBe(names.length);
  expect(new Set(orders.map((each) => each.get(55))).size).toBe(21);
  expect(orders.every((each) => each.get(38) <= 50 && each.get(44) >= 20 && each.get(44) <= 30)).toBe(true);
  expect(pick(port.heard[0], 35, 34, 141)).toBe("35=A|34=1|141=Y");
});

test.each(["testRequest", "sentinel"])(
  "fixed symbols are emptied between runs, with the barrier %s",
  async (barrier) => {
    const port = await gateway(engine);
    const keys = { VenuespecSymbols: "AA,BB,CC", VenuespecBarrier: barrier };
    for (const seed of [1, 2]) expect(await checkFix(port, keys, { seed, runs: 6 })).toMatchObject({ verdict: "held" });
    const symbols = new Set(port.heard.flatMap((each) => each.get(55) ?? []));
    expect([...symbols].sort()).toEqual(["AA", "BB", "CC"]);
    expect(new Set(port.heard.filter(isSentinel).map((each) => each.get(55)))).toEqual(
      new Set(barrier === "sentinel" ? ["CC"] : []),
    );
  },
);

test.each([
  ["fix.cum-qty", /(150=F.*\|14=)\d+/, (_, head) => `${head}0`],
  ["fix.leaves-qty", /(150=5.*\|151=)(\d+)/, (_, head, leaves) => `${head}${Number(leaves) + 1}`],
  ["fix.exec-id", /17=\d+(\|150=F)/, "17=same$1"],
  ["fix.cl-ord-id", /(150=4.*\|41=)\w+/, "$1other"],
])("a report that breaks %s is a finding", async (clause, from, to) => {
  const { verdict, findings, text } = await checked({ restyle: rewriting(from, to) });
  expect([verdict, findings[0].clause.id], text).toEqual(["broken", clause]);
  expect(findings[0].counterexample.length).toBeLessThanOrEqual(5);
});

test("a fill that only one side hears of is a finding, also given as the messages of both parties", async () => {
  const restyle = (bodies) => bodies.filter((body) => !isFill(body) || body.includes("|54=1|"));
  const { findings, asFix } = await checked({ restyle }, {}, { features: ["cancel"] });
  const lines = withBars(await asFix(findings[0].counterexample))
    .trimEnd()
    .split("\n");
  expect(findings[0].got).toContain("(no report)");
  expect(lines.map((line) => /\|35=(\w)\|/.exec(line)[1]).join("")).toBe("D8D88");
});

test("a garbled report is asked for again", async () => {
  const mangle = (text, seq) => (seq % 7 === 0 ? text.replace("52=2", "52=1") : text);
  const port = await gateway(engine, { mangle });
  expect(await checkFix(port, {}, { runs: 3 })).toMatchObject({ verdict: "held" });
  expect(port.heard.some(({ type }) => type === "2")).toBe(true);
});

test("reports that miss the barrier are not blamed on the matching", async () => {
  const defer = (act, request) => (isSentinel(request) ? act() : setTimeout(act, 30));
  await expect(checked({ defer }, { VenuespecQuietMs: 1 })).rejects.toThrow("VenuespecBarrier=quiet");
});

test("an engine that answers from a queue holds", async () => {
  expect(await checked({ defer: queue(() => 2) }, {}, { runs: 3 })).toMatchObject({ verdict: "held" });
});

test("an engine that drops the connection on a cancel has died", async () => {
  const defer = (act, request, socket) => (request.type === "F" && !isSentinel(request) ? socket.destroy() : act());
  const { findings } = await checked({ defer });
  expect(findings).toMatchObject([{ kind: "died" }]);
  expect(findings[0].counterexample.at(-1).type).toBe("cancel");
});

test.each([
  [{ restyle: rewriting(/^35=A.*/, "35=5|58=hunter2 is wrong") }, 'logged out, saying "*** is wrong"'],
  [{ mangle: (text) => text.replace(/9=\d+/, "9=2000000") }, "past the limit"],
  [{ mangle: (text) => text.replace("98=0", "98=1") }, "CheckSum (10) is wrong"],
  [{ restyle: rewriting(/150=0\|39=0(.*)/, "150=8|39=8$1|58=no such symbol") }, /no such symbol.*SentinelSymbol/s],
])("a handshake that fails gives its cause: %#", async (style, cause) => {
  await expect(checked(style, { Password: "hunter2" })).rejects.toThrow(cause);
});

test("a command that ends at once is named, and its log has no password", async () => {
  const command = [process.execPath, "-e", "console.error('read hunter2'); process.exit(3)"];
  const failed = checkFix({ port: await freePort(), command }, { Password: "hunter2" });
  await expect(failed).rejects.toThrow(/exited with code 3.*read \*\*\*/s);
});

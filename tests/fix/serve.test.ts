import { expect, onTestFinished, test } from "vitest";
import { openAcceptor } from "../../src/commands/serve/fix/serve-fix.js";
import { SideChannel } from "../../src/commands/serve/fix/side-channel.js";
import { loadSetup } from "../../src/fix/files.js";
import { timestamp } from "../../src/fix/values.js";
import { client } from "./client.js";
import { acceptorFile } from "./setup.js";

const STATE = [11, 41, 150, 39, 32, 31, 38, 14, 151, 6];

async function serve({ rulebook = "price-time", dialect, keys = {} } = {}) {
  const setup = loadSetup(acceptorFile(0, keys, { firms: ["ONE", "TWO"] }), dialect, "acceptor");
  const { market, ports, close } = await openAcceptor(rulebook, {}, setup, () => {});
  onTestFinished(close);
  const connect = (firm, options) => client(ports[0], firm, { version: keys.BeginString, ...options });
  const logOn = async (firm, options?) => {
    const peer = await connect(firm, options);
    expect(await peer.next(1, 35)).toEqual(["35=A"]);
    return peer;
  };
  const tell = (event) => {
    let reply;
    new SideChannel(market, {}, (line) => (reply = JSON.parse(line))).answer(JSON.stringify(event));
    return reply;
  };
  return { connect, logOn, tell };
}

const order = (id, side, qty, price, more = "") => `35=D|11=${id}|55=ACME|54=${side}|38=${qty}|40=2|44=${price}${more}`;

test("two firms trade, replace and cancel", async () => {
  const { logOn } = await serve();
  const [one, two] = [await logOn("ONE"), await logOn("TWO")];
  await one.ask(order("a", 2, 100, "10.05"), 1);
  await one.ask(order("b", 2, 100, "10.06"), 1);
  expect(await two.ask(order("a", 1, 150, "10.10"), 3, ...STATE, 880)).toEqual([
    "11=a|150=0|39=0|38=150|14=0|151=150|6=0",
    "11=a|150=F|39=1|32=100|31=10.05|38=150|14=100|151=50|6=10.05",
    "11=a|150=F|39=2|32=50|31=10.06|38=150|14=150|151=0|6=10.05333333",
  ]);
  expect(await one.next(2, 11, 39)).toEqual(["11=a|39=2", "11=b|39=1"]);
  expect(await one.ask("35=G|11=c|41=b|55=ACME|54=2|38=80|40=2|44=10.07", 1, ...STATE, 44)).toEqual([
    "11=c|41=b|150=5|39=1|38=80|14=50|151=30|6=10.06|44=10.07",
  ]);
  expect(await two.ask("35=F|11=x|41=c|55=ACME|54=2", 1, 35, 102)).toEqual(["35=9|102=1"]);
  expect(await one.ask("35=F|11=d|41=c|55=ACME|54=2", 1, ...STATE)).toEqual([
    "11=d|41=c|150=4|39=4|38=80|14=50|151=0|6=10.06",
  ]);
  expect(await one.ask("35=F|11=e|41=a|55=ACME|54=2", 1, 35, 39, 102, 434)).toEqual(["35=9|39=2|102=0|434=1"]);
});

test("FIX 4.2 has its own words for a fill and a status", async () => {
  const one = await (await serve({ keys: { BeginString: "FIX.4.2" } })).logOn("ONE");
  await one.ask(order("a", 2, 100, "10.05"), 1);
  expect(await one.ask(order("b", 1, 40, "10.05"), 3, 20, 150)).toEqual(["20=0|150=0", "20=0|150=2", "20=0|150=1"]);
  expect(await one.ask("35=H|11=a|55=ACME|54=2", 1, 17, 20, 150, 14)).toEqual(["17=0|20=3|150=1|14=40"]);
});

test.each([
  [order("a", 1, 5, "9"), "35=8|150=8|103=6"],
  [order("b", 1, 5, "9.005"), "35=8|150=8|103=0"],
  [order("b", 1, 0, "9"), "35=8|150=8|103=0"],
  [order("b", 1, 5, "9", "|7701=S"), "35=8|150=8|103=0"],
  [order("b", 1, "many", "9"), "35=3|371=38|373=6"],
  ["35=D|11=b|54=1|38=1|40=1", "35=3|371=55|373=1"],
  ["35=G|11=b|41=a|55=ACME|54=2|38=9|40=2|44=10|59=3", "35=9|434=2"],
  ["35=G|11=b|41=a|55=ACME|54=1|38=9|40=2|44=10", "35=9|434=2"],
  ["35=V|262=x", "35=j|380=3"],
])("%s gets %s, and changes nothing", async (request, answer) => {
  const one = await (await serve()).logOn("ONE");
  await one.ask(order("a", 2, 100, "10"), 1);
  expect(await one.ask(request, 1, 35, 150, 103, 371, 373, 434, 380)).toEqual([answer]);
  expect(await one.ask("35=H|11=a|55=ACME|54=2", 1, 39, 151)).toEqual(["39=0|151=100"]);
});

test("a garbled message uses no number, and one that is too long ends the connection", async () => {
  const one = await (await serve()).logOn("ONE");
  one.socket.write(one.text(order("a", 1, 1, "9")).replace("38=1", "38=2"), "latin1");
  expect(await one.ask(order("b", 1, 1, "9"), 1, 35, 11)).toEqual(["35=8|11=b"]);
  one.socket.write("8=FIX.4.4\x019=99999999\x0135=D\x01");
  expect(await one.next(1, 35, 58)).toEqual([expect.stringMatching(/^35=5\|58=a message is too long/)]);
  await one.closed;
});

test("orders and reports outlive a connection", async () => {
  const { logOn } = await serve();
  const [one, two] = [await logOn("ONE"), await logOn("TWO")];
  await one.ask(order("a", 2, 100, "10"), 1);
  one.socket.end();
  await one.closed;
  await two.ask(order("b", 1, 30, "10"), 2);
  const back = await logOn("ONE", { seq: one.seq });
  expect(await back.ask("35=2|7=3|16=0", 2, 35, 34, 43, 32, 36)).toEqual([
    "35=8|34=3|43=Y|32=30",
    "35=4|34=4|43=Y|36=5",
  ]);
});

test("a stranger, a second connection, a wrong password and a forbidden reset are refused", async () => {
  const { connect, logOn } = await serve({ dialect: "nyse", keys: { Password: "right" } });
  const refusalOf = async (logon) => (await connect("ONE", { logon })).next(1, 35, 58);
  await (await connect("WHO")).closed;
  expect(await refusalOf("|554=wrong")).toEqual(["35=5|58=the username or password is wrong"]);
  expect(await refusalOf("|554=right|141=Y")).toEqual(["35=5|58=ResetSeqNumFlag (141) must be N"]);
  const one = await logOn("ONE", { logon: "|554=right" });
  await (await connect("ONE", { logon: "|554=right" })).closed;
  expect(await one.ask("35=1|112=x", 1, 35, 34)).toEqual(["35=0|34=2"]);
});

test("an order expires by the wall clock, until a start stops it", async () => {
  const { logOn, tell } = await serve();
  const one = await logOn("ONE");
  const expiring = (id, ms) => order(id, 1, 5, "9", `|59=6|126=${timestamp(ms)}`);
  expect(await one.ask(expiring("a", Date.now() + 700), 2, 150)).toEqual(["150=0", "150=C"]);
  expect(tell({ type: "start", rulebook: "price-time" })).toEqual([]);
  expect(await one.ask(expiring("b", new Date().setUTCHours(0, 0, 0, 5)), 1, 150)).toEqual(["150=0"]);
  expect(tell({ type: "book", symbol: "ACME", t: 4_999_999 })).toMatchObject([{ bids: [{ id: "b", qty: 5 }] }]);
  expect(tell({ type: "clock", symbol: "ACME", t: 5_000_000 })).toEqual([]);
  expect(await one.next(1, 11, 150)).toEqual(["11=b|150=C"]);
});

test("a signal on the side channel restates a D-Limit order", async () => {
  const { logOn, tell } = await serve({ rulebook: "iex", dialect: "iex", keys: { BeginString: "FIX.4.2" } });
  const one = await logOn("ONE");
  expect(tell({ type: "away", symbol: "ACME", bid: "10.10", ask: "10.20" })).toEqual([]);
  expect(await one.ask(order("a", 1, 100, "10.10", "|18=j"), 1, 150, 9690)).toEqual(["150=0|9690=10.10"]);
  tell({ type: "cqi", symbol: "ACME", side: "bid", price: "10.10" });
  expect(await one.next(1, 150, 378, 44, 9690)).toEqual(["150=D|378=3|44=10.10|9690=10.09"]);
  expect(tell({ type: "away", bid: null, ask: null }).error).toContain("symbol");
  expect(tell({ type: "cancel", symbol: "ACME", id: "a" }).error).toContain("by FIX");
});

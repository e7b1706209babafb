import { once } from "node:events";
import { createServer } from "node:net";
import { createInterface } from "node:readline";
import { onTestFinished } from "vitest";
import { OrderCodec } from "../../src/fix/dialects/order-codec.js";
import { MessageStream } from "../../src/fix/stream.js";
import { amountText, midnightBefore, readAmount, timestamp, wireQuantity } from "../../src/fix/values.js";
import { findRulebook } from "../../src/registry.js";
import { framed } from "./messages.js";

// A FIX 4.4 gateway in front of any engine of the zoo. It shares no session or report code with `serve --fix`.

const codec = new OrderCodec({ name: "fix44" });
const amount = (value) => readAmount(String(value)) ?? 0n;

/** Gives the function that turns one request, or one event of the side channel, into the bodies of messages. */
function orderEntry(engine, rulebook, params) {
  const books = new Map();
  let execIds = 0;
  const open = (symbol, given = params) => {
    const book = { answer: engine.start({ rulebook, params: given }), orders: new Map(), t: 0 };
    if (books.set(symbol, book).size > 500) books.delete([...books.keys()][1]);
    return book;
  };
  const report = (order, type, more = "") => {
    const leaves = order.ended ? 0n : order.qty - order.cum;
    const status = order.ended ?? (order.cum === 0n ? 0 : leaves > 0n ? 1 : 2);
    const sizes = `38=${amountText(order.qty)}|151=${amountText(leaves)}|14=${amountText(order.cum)}|6=0`;
    return `35=8|37=${order.id}|11=${order.name}|17=${++execIds}|150=${type}|39=${status}|${order.what}|${sizes}${more}`;
  };
  const publish = ({ orders }, reports) =>
    reports.flatMap((each) => {
      if (each.type === "trade") {
        return [orders.get(each.sell), orders.get(each.buy)].filter(Boolean).map((order) => {
          order.cum += amount(each.qty);
          return report(order, "F", `|32=${each.qty}|31=${each.price}`);
        });
      }
      const order = orders.get(each.id);
      if (!order || order.ended || (each.type !== "cancelled" && each.type !== "rejected")) return [];
      order.ended = 4;
      return report(order, 4);
    });
  const play = (book, event) => {
    const reports = book.answer({ t: book.t, ...event });
    const first = reports.find(({ id, buy, sell }) => [id, buy, sell].includes(event.id));
    return {
      refused: first?.type === "rejected",
      rest: reports.filter((each) => each !== first || first.type !== "rejected"),
    };
  };
  return {
    request(message) {
      const [name, symbol, original] = [11, 55, 41].map((tag) => message.get(tag));
      const book = books.get(symbol) ?? open(symbol);
      const terms = () => codec.read(message, midnightBefore(Date.now()), findRulebook(rulebook));
      const known = book.orders.get(original ?? name);
      if (message.type === "D") {
        const id = known?.id ?? name;
        const order = { id, name, what: `55=${symbol}|54=${message.get(54)}`, qty: amount(message.get(38)), cum: 0n };
        const { refused, rest } = play(book, { type: "order", id, ...terms() });
        if (refused) order.ended = 8;
        else book.orders.set(name, order).set(id, order);
        return [report(order, refused ? 8 : 0), ...publish(book, rest)];
      }
      const id = known?.id ?? original;
      const left = amount(message.get(38)) - (known?.cum ?? 0n);
      const change = message.type === "G" &&
        left > 0n && { qty: wireQuantity(left), ...(message.get(44) && { price: message.get(44) }) };
      const { refused, rest } = play(book, { type: change ? "replace" : "cancel", id, ...change });
      if (refused || !known)
        return [`35=9|37=${id}|11=${name}|41=${original}|39=8|434=${change ? 2 : 1}`, ...publish(book, rest)];
      Object.assign(known, change ? { name, qty: left + known.cum } : { name, ended: 4 });
      book.orders.set(name, known);
      return [report(known, change ? 5 : 4, `|41=${original}`), ...publish(book, rest)];
    },
    side({ symbol, ...event }) {
      if (event.type === "start") return { reply: open(symbol, event.params) && [], bodies: [] };
      const book = books.get(symbol);
      book.t = event.t;
      const reports = book.answer(event);
      return { reply: reports.filter(({ type }) => type === event.type), bodies: publish(book, reports) };
    },
  };
}

async function listening(server, ...address) {
  await once(server.listen(...address), "listening");
  onTestFinished(() => void server.close());
  return server.address();
}

/**
 * `defer(act, request)` may put off the answer to a request. `restyle(bodies, request)` may change the messages of an
 * answer, and `mangle(text, seq)` the bytes of one. `heard` collects all that was received.
 */
export async function gateway(engine, { rulebook = "price-time", params = {}, hello, socketPath, ...style } = {}) {
  const { defer = (act) => act(), restyle = (bodies) => bodies, mangle = (text) => text } = style;
  const entry = orderEntry(engine, rulebook, params);
  const heard = [];
  let sendAll;
  const server = createServer({ noDelay: true }, (socket) => {
    const sent = [];
    let header;
    const write = (body, seq, more = "") =>
      framed(body.replace(/^35=\w+/, `$&|34=${seq}|${header}|52=${timestamp(Date.now())}${more}`));
    const send = (bodies) => {
      const text = bodies.map((body) => mangle(write(body, sent.push(body)), sent.length)).join("");
      if (socket.writable && text) socket.write(text, "latin1");
    };
    sendAll = send;
    const answer = (message) => {
      if (heard.length < 10_000) heard.push(message);
      header = `49=${message.get(56)}|56=${message.get(49)}`;
      if (message.type === "A") send(restyle(["35=A|98=0|108=30"], message));
      else if (message.type === "1") send([`35=0|112=${message.get(112)}`]);
      else if (message.type === "5") socket.end();
      else if (message.type === "2") {
        for (let seq = message.number(7); seq <= sent.length; seq++) {
          socket.write(write(sent[seq - 1], seq, `|43=Y|122=${timestamp(Date.now())}`), "latin1");
        }
      } else if ("DFG".includes(message.type))
        defer(() => send(restyle(entry.request(message), message)), message, socket);
    };
    const stream = new MessageStream({ message: answer, garbled() {}, oversized() {} });
    socket.on("error", () => {}).on("data", (bytes) => stream.push(bytes.toString("latin1")));
  });
  const { port } = await listening(server, 0, "127.0.0.1");
  if (!socketPath) return { port, heard, command: [] };
  const sideChannel = createServer((socket) => {
    socket.on("error", () => {});
    createInterface(socket).on("line", (line) => {
      const event = JSON.parse(line);
      const { reply, bodies } = event.type === "hello" ? { reply: hello, bodies: [] } : entry.side(event);
      if (bodies.length > 0) sendAll(bodies);
      socket.write(`${JSON.stringify(reply)}\n`);
    });
  });
  await listening(sideChannel, socketPath);
  const relay = "const s = net.connect(process.argv[1]); process.stdin.pipe(s).pipe(process.stdout)";
  return { port, heard, command: [process.execPath, "-e", relay, socketPath] };
}

/** Answers in the order of receipt, each a little late. */
export function queue(lateMs) {
  let last = Promise.resolve();
  return (act) => {
    const due = new Promise((resolve) => setTimeout(resolve, lateMs()));
    last = Promise.all([last, due]).then(act);
  };
}

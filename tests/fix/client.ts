import { once } from "node:events";
import { connect } from "node:net";
import { onTestFinished, vi } from "vitest";
import { MessageStream } from "../../src/fix/stream.js";
import { framed, pick } from "./messages.js";

/** A client that says only what a test tells it to. */
export async function client(port, firm, { version = "FIX.4.4", logon = "", seq = 1 } = {}) {
  const socket = connect(port, "127.0.0.1").setNoDelay();
  const inbox = [];
  const stream = new MessageStream({ message: (each) => inbox.push(each), garbled: (why) => inbox.push(why) });
  socket.on("error", () => {}).on("data", (bytes) => stream.push(bytes.toString("latin1")));
  onTestFinished(() => void socket.destroy());
  const peer = {
    socket,
    seq,
    closed: new Promise((resolve) => socket.on("close", resolve)),
    text: (body) =>
      framed(body.replace(/^35=\w+/, `$&|34=${peer.seq}|49=${firm}|56=VENUE|52=20240305-14:30:00`), version),
    send(body) {
      socket.write(peer.text(body), "latin1");
      peer.seq++;
    },
    /** The next messages, each as those of its fields that have these tags. */
    async next(count, ...tags) {
      await vi.waitUntil(() => inbox.length >= count, { timeout: 20_000, interval: 2 });
      return inbox.splice(0, count).map((each) => pick(each, ...tags));
    },
    ask(body, count, ...tags) {
      peer.send(body);
      return peer.next(count, ...tags);
    },
  };
  await once(socket, "connect");
  peer.send(`35=A|98=0|108=30${logon}`);
  return peer;
}

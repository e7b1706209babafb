import type { Socket } from "node:net";
import { MessageStream, type StreamListener } from "../stream.js";

/** A peer that leaves this much unread is dropped. It can ask for what it missed. */
const MAX_UNSENT_BYTES = 64 * 2 ** 20;
const LINGER_MS = 1000;

/** One connection, as a session sees it. */
export interface Wire {
  write(text: string): void;
  /** Sends what was written, and reads no more. */
  close(): void;
}

export interface WireListener extends StreamListener {
  closed(): void;
}

/** A socket as a Wire. All that is written in one turn of the event loop goes out in one packet. */
export class SocketWire implements Wire {
  readonly closed: Promise<void>;
  private unsent = "";
  private flushing: NodeJS.Immediate | undefined;
  private readonly stream: MessageStream;

  constructor(
    private readonly socket: Socket,
    listener: WireListener,
  ) {
    this.stream = new MessageStream(listener);
    socket.setNoDelay(true);
    socket.on("data", (bytes: Buffer) => {
      this.stream.push(bytes.toString("latin1"));
      this.flush();
    });
    // Every error is followed by "close".
    socket.on("error", () => {}).on("close", () => listener.closed());
    this.closed = new Promise((resolve) => socket.on("close", () => resolve()));
  }

  write(text: string): void {
    this.flushing ??= setImmediate(() => {
      this.flushing = undefined;
      this.flush();
    });
    this.unsent += text;
  }

  flush(): void {
    const { socket, unsent } = this;
    this.unsent = "";
    if (socket.writableLength > MAX_UNSENT_BYTES) socket.destroy();
    else if (unsent !== "" && socket.writable) socket.write(unsent, "latin1");
  }

  close(): void {
    this.stream.end();
    this.flush();
    this.socket.end().unref();
    setTimeout(() => this.socket.destroy(), LINGER_MS).unref();
  }
}

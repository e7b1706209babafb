import { createServer, type Server, type Socket } from "node:net";
import { fileError } from "../../../files/file-error.js";
import { field, type Message, toBytes } from "../../../fix/message.js";
import { LOOPBACK } from "../../../fix/session/loopback.js";
import { Outbound } from "../../../fix/session/outbound.js";
import type { Session } from "../../../fix/session/session.js";
import { SocketWire, type Wire } from "../../../fix/session/wire.js";
import { MsgType, Tag } from "../../../fix/tags.js";

const LOGON_WAIT_MS = 10_000;

export interface Port {
  readonly sessions: readonly Session[];
  readonly mayReset: boolean;
  note(text: string): void;
}

function refusalOf(session: Session, logon: Message, mayReset: boolean): string | undefined {
  const { Username, Password } = session.settings;
  const holds = (tag: number, wanted?: string): boolean => wanted === undefined || logon.get(tag) === toBytes(wanted);
  if (!holds(Tag.Username, Username) || !holds(Tag.Password, Password)) return "the username or password is wrong";
  if (logon.flag(Tag.ResetSeqNumFlag) && !mayReset) return "ResetSeqNumFlag (141) must be N";
  return undefined;
}

/** Gives the session that a connection's first message logs on to, or else the reason why there is none. */
function admit(logon: Message, wire: Wire, { sessions, mayReset }: Port): Session | string {
  if (logon.type !== MsgType.Logon) return "its first message is not a Logon";
  const session = sessions.find((each) => each.isFor(logon));
  // FIX has a stranger, and a second connection, dropped without a word.
  if (!session) {
    const [version, sender, target] = [Tag.BeginString, Tag.SenderCompID, Tag.TargetCompID].map((tag) =>
      logon.get(tag),
    );
    return `no session on this port takes ${version} from ${sender} to ${target}`;
  }
  if (session.connected) return `${session.settings.TargetCompID} is logged on already`;
  const refusal = refusalOf(session, logon, mayReset);
  if (refusal === undefined) return session;
  // The Logout is not the session's own, so that a wrong password changes none of its numbers.
  const out = new Outbound(session.settings, "acceptor");
  out.wire = wire;
  out.sent.restartAt(logon.flag(Tag.ResetSeqNumFlag) ? 1 : session.out.sent.next);
  out.send(MsgType.Logout, field(Tag.Text, refusal));
  return refusal;
}

function accept(socket: Socket, port: Port): void {
  let session: Session | undefined;
  // The listener keeps the process alive, and nothing does once that has closed.
  socket.unref();
  const refuse = (why: string): void => {
    clearTimeout(waiting);
    port.note(`a connection was refused: ${why}`);
    wire.close();
  };
  const waiting = setTimeout(() => refuse(`it sent no Logon in ${LOGON_WAIT_MS / 1000} s`), LOGON_WAIT_MS).unref();
  const wire: Wire = new SocketWire(socket, {
    message(message) {
      if (!session) {
        const admitted = admit(message, wire, port);
        if (typeof admitted === "string") refuse(admitted);
        else session = admitted;
        clearTimeout(waiting);
        session?.attach(wire);
      }
      session?.receive(message);
    },
    garbled: (why) => port.note(`a message was ignored: ${why}`),
    oversized: (why) => (session ? session.logOut(`a message is too long: ${why}`) : refuse(why)),
    closed() {
      clearTimeout(waiting);
      if (session?.out.wire === wire) session.detach("dropped the connection");
    },
  });
}

/** Listens on loopback alone. Port 0 takes any that is free. */
export async function listen(number: number, port: Port): Promise<Server> {
  const server = createServer((socket) => accept(socket, port));
  await new Promise<void>((resolve, reject) => {
    server.on("error", (error) => reject(fileError(`listen on ${LOOPBACK}:${number}`, error)));
    server.listen(number, LOOPBACK, resolve);
  });
  return server;
}

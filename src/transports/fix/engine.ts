import type { StartEvent } from "../../../spec/model/events.js";
import { InputError } from "../../../spec/model/input-error.js";
import { fromBytes } from "../../fix/message.js";
import type { WireEvent } from "../../protocol/wire-types.js";
import type { Connection } from "../connection.js";
import { withProcessGroups } from "../process-groups.js";
import { FixConnection } from "./connection.js";
import type { Endpoint } from "./initiator.js";
import { type FixFlags, FixPort } from "./port.js";

const HANDSHAKE_MS = 10_000;
const EVENT_MS = 1000;

export interface FixEngine {
  /** Each worker takes one session. */
  connect(worker: number): Connection;
  readonly most: number;
  /** The flags with which a replay reaches it. */
  readonly replayWords: readonly string[];
  /** Takes the passwords out of any text. */
  clean(text: string): string;
  /** Plays a start and its events once more, and gives the messages of both sides, one a line. */
  asFix(events: readonly WireEvent[]): Promise<string>;
}

async function transcriptOf(port: FixPort, events: readonly WireEvent[]): Promise<string> {
  const lines: string[] = [];
  const connection = new FixConnection(port, port.endpoints[0] as Endpoint, (line) => lines.push(line));
  try {
    await connection.send([{ type: "hello", protocol: 1 }], () => true, HANDSHAKE_MS);
    await connection.send(events, () => true, EVENT_MS);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    lines.push("# The engine could not be reached again.");
  }
  const text = lines.map((line) => `${port.clean(fromBytes(line))}\n`).join("");
  await connection.close(0);
  return text;
}

/** An engine behind a FIX port, as `--fix` names it. Nothing is contacted or started until a connection is used. */
export function openFixEngine(flags: FixFlags, start: StartEvent): FixEngine {
  const { fix, dialect, allowRemote, features } = flags;
  const port = new FixPort(flags, start);
  return {
    connect: (worker) => new FixConnection(port, port.endpoints[worker] as Endpoint),
    most: port.endpoints.length,
    replayWords: [
      ...["--fix", fix],
      ...(dialect === undefined ? [] : ["--dialect", dialect]),
      ...(allowRemote ? ["--allow-remote"] : []),
      ...(features ? ["--features", features.join(",")] : []),
    ],
    clean: (text) => port.clean(text),
    asFix: (events) => withProcessGroups(() => transcriptOf(port, events)),
  };
}

import { isObject } from "../../protocol/wire.js";
import type { ChildConnection } from "../child.js";
import type { Stop, WireRequest } from "../connection.js";
import { errorIn } from "../protocol-error.js";
import { Stopped } from "./initiator.js";
import type { Run } from "./run.js";

/** An event cannot be played, and its reply is this error. */
export class Refused extends Error {}

/** Sends one request as JSON Lines, and gives its reply. */
export async function ask(child: ChildConnection, request: object, waitMs: number): Promise<unknown> {
  const replies: unknown[] = [];
  await child.send([request as WireRequest], (reply) => replies.push(reply) > 0, waitMs);
  if (replies.length === 0) throw new Stopped(child.stop as Stop);
  const error = errorIn(replies[0]);
  if (error !== undefined) throw new Refused(error);
  return replies[0];
}

/** The `book` or `depth` reports of a reply. A side channel names its orders by ClOrdID or OrderID. */
export function viewsIn(reply: readonly unknown[], type: string, run: Run): object[] {
  const rename = (row: unknown): unknown => (isObject(row) && "id" in row ? { ...row, id: run.idOf(row.id) } : row);
  const renamed = (rows: unknown): unknown => (Array.isArray(rows) ? rows.map(rename) : rows);
  return reply.flatMap((view) =>
    isObject(view) && view.type === type ? { type, bids: renamed(view.bids), asks: renamed(view.asks) } : [],
  );
}

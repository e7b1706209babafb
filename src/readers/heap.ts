import { getHeapStatistics, setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { InputError } from "../../spec/model/input-error.js";

/** The rest is for the line being read and the reply being written. */
const USABLE_SHARE = 0.65;

export const MORE_HEAP = "NODE_OPTIONS=--max-old-space-size=MB allows more";

/** V8's own figure counts the young generation too, which is a large part of a small heap. */
function heapSize(): number {
  const flags = `${process.env.NODE_OPTIONS} ${process.execArgv.join(" ")}`;
  const megabytes = Number([...flags.matchAll(/--max[-_]old[-_]space[-_]size=(\d+)/g)].at(-1)?.[1]);
  return megabytes > 0 ? megabytes * 2 ** 20 : getHeapStatistics().heap_size_limit * 0.8;
}

/** Node aborts when its heap runs out, so whatever grows with the input asks first, now and then. */
export function heapIsFull(): boolean {
  const looksFull = (share: number): boolean => getHeapStatistics().used_heap_size > heapSize() * share;
  // The margin keeps a heap that is nearly full from being collected at every look.
  if (!looksFull(USABLE_SHARE + 0.1)) return false;
  setFlagsFromString("--expose-gc");
  runInNewContext("gc()");
  return looksFull(USABLE_SHARE);
}

export function requireHeap(complaint: string): void {
  if (heapIsFull()) throw new InputError(`${complaint} (${MORE_HEAP})`);
}

import { type ChildProcessWithoutNullStreams, spawnSync } from "node:child_process";
import { getEnvironmentData, setEnvironmentData } from "node:worker_threads";
import { spawnLeader, WINDOWS } from "./spawn.js";

// Each engine leads a process group, so that whatever it starts ends with it. Signals reach only the main thread,
// so the leaders' ids are kept in memory that all threads share.

const KEY = "venuespec/process-groups";
const SLOTS = 1024;
const [FREE, STARTING, SEALED] = [0, -1, -2];
const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT"] as const;

const sharedSlots = (): Int32Array => getEnvironmentData(KEY) as Int32Array;

function killGroup(pid: number): void {
  try {
    if (WINDOWS) spawnSync("taskkill", ["/pid", String(pid), "/t", "/f"]);
    else process.kill(-pid, "SIGKILL");
  } catch {
    // It has ended already.
  }
}

/** Sealing a slot keeps a thread from starting another engine in it. */
function killAll(slots: Int32Array): void {
  for (let slot = 0; slot < SLOTS; slot++) {
    let pid = Atomics.compareExchange(slots, slot, FREE, SEALED);
    if (pid === STARTING) {
      Atomics.wait(slots, slot, STARTING, 1000);
      pid = Atomics.exchange(slots, slot, SEALED);
    }
    if (pid > 0) killGroup(pid);
  }
}

/** No engine that any thread starts during `work` outlives it, whether it returns, throws or is interrupted. */
export async function withProcessGroups<Result>(work: () => Promise<Result>): Promise<Result> {
  const slots = new Int32Array(new SharedArrayBuffer(SLOTS * Int32Array.BYTES_PER_ELEMENT));
  setEnvironmentData(KEY, slots);
  const cleanUp = (): void => {
    killAll(slots);
    process.off("exit", cleanUp);
    for (const signal of SIGNALS) process.off(signal, interrupt);
  };
  const interrupt = (signal: NodeJS.Signals): void => {
    cleanUp();
    process.kill(process.pid, signal);
  };
  process.on("exit", cleanUp);
  for (const signal of SIGNALS) process.on(signal, interrupt);
  try {
    return await work();
  } finally {
    cleanUp();
  }
}

export interface ProcessGroup {
  readonly leader: ChildProcessWithoutNullStreams;
  kill(): void;
}

/** Only inside `withProcessGroups`. */
export function startGroup(command: readonly string[]): ProcessGroup {
  const slots = sharedSlots();
  const slot = slots.findIndex((_, index) => Atomics.compareExchange(slots, index, FREE, STARTING) === FREE);
  if (slot < 0) throw new Error("the run is ending, so no engine may start");
  let pid = FREE;
  try {
    const leader = spawnLeader(command);
    pid = leader.pid ?? FREE;
    const kill = (): void => {
      if (pid === FREE) return;
      killGroup(pid);
      Atomics.compareExchange(slots, slot, pid, FREE);
      pid = FREE;
    };
    return { leader, kill };
  } finally {
    Atomics.store(slots, slot, pid);
    Atomics.notify(slots, slot);
  }
}

import { type ChildProcessWithoutNullStreams, spawnSync } from "node:child_process";
import { closeSync, constants, mkdtempSync, openSync, rmSync } from "node:fs";
import { Socket } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import spawn from "cross-spawn";
import { InputError } from "../../spec/model/input-error.js";
import { fileError } from "../files/file-error.js";

export const WINDOWS = process.platform === "win32";

interface Pipe {
  readonly reading: number;
  readonly writing: number;
}

/**
 * Node gives a child sockets, which a program cannot open by name as /dev/stdin or /dev/stdout. These are true pipes,
 * where the system can make them.
 */
function openPipes(): [Pipe, Pipe, Pipe] | undefined {
  let folder: string | undefined;
  try {
    folder = mkdtempSync(join(tmpdir(), "venuespec-"));
    const paths = ["in", "out", "err"].map((name) => join(folder as string, name));
    if (spawnSync("mkfifo", paths).status !== 0) return undefined;
    return paths.map((path) => ({
      reading: openSync(path, constants.O_RDONLY | constants.O_NONBLOCK),
      writing: openSync(path, constants.O_WRONLY),
    })) as [Pipe, Pipe, Pipe];
  } catch {
    return undefined;
  } finally {
    if (folder) rmSync(folder, { recursive: true, force: true });
  }
}

/** Starts a program as the leader of a process group. On Windows it may be a `.cmd` or `.bat` file. */
export function spawnLeader([program = "", ...args]: readonly string[]): ChildProcessWithoutNullStreams {
  const pipes = WINDOWS ? undefined : openPipes();
  const theirs = pipes && [pipes[0].reading, pipes[1].writing, pipes[2].writing];
  const ours = pipes && {
    stdin: new Socket({ fd: pipes[0].writing, readable: false }),
    stdout: new Socket({ fd: pipes[1].reading, writable: false }),
    stderr: new Socket({ fd: pipes[2].reading, writable: false }),
  };
  try {
    const child = spawn(program, args, { detached: !WINDOWS, stdio: theirs ?? "pipe" });
    return Object.assign(child, ours) as ChildProcessWithoutNullStreams;
  } catch (error) {
    // Node tells of a missing program later, by an event, but of most other causes at once.
    for (const socket of Object.values(ours ?? {})) socket.destroy();
    const known = fileError(`start ${program}`, error);
    throw known instanceof InputError ? known : new InputError(`cannot start ${program}: ${(error as Error).message}`);
  } finally {
    theirs?.forEach((end) => void closeSync(end));
  }
}

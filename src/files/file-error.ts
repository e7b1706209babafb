import { getSystemErrorMap } from "node:util";
import { InputError } from "../../spec/model/input-error.js";

/** Words a failure of the operating system, such as a missing file, as an InputError. */
export function fileError(action: string, error: unknown): unknown {
  const { errno, syscall } = error as NodeJS.ErrnoException;
  if (errno === undefined || syscall === undefined) return error;
  const [code, cause] = getSystemErrorMap().get(errno) ?? ["", (error as Error).message];
  return new InputError(`cannot ${action}: ${code === "EISDIR" ? "it is a folder" : cause}`);
}

/** `action` completes "cannot …" if the operating system refuses the work. */
export function attempt<Result>(action: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw fileError(action, error);
  }
}

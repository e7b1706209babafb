import { InputError } from "../../spec/model/input-error.js";
import { identityOf, standardStreamAt } from "./identity.js";

// One command runs in a process, so the files that it must not overwrite belong to the process too.
const inputs = new Map<string | undefined, string>();
const outputs = new Map<string | undefined, { readonly flag: string; readonly path: string }>();

/** From now on, no output may take this file's place. "-" is standard input. */
export function protectInput(path: string): void {
  const identity = identityOf(path === "-" ? 0 : path);
  if (identity !== undefined) inputs.set(identity, path === "-" ? "standard input" : path);
}

export const isInput = (path: string): boolean => inputs.has(identityOf(path));

/** Refuses a path that leads to an input, or to the file of a flag that spells it another way. */
export function requireWritable(path: string, flag?: string): void {
  const identity = identityOf(path);
  const [input, output] = [inputs.get(identity), outputs.get(identity)];
  const subject = flag === undefined ? path : `${flag} ${path}`;
  if (input !== undefined) {
    throw new InputError(`${subject} would overwrite ${input}, which this command reads: choose another name`);
  }
  if (output && (flag !== undefined || output.path !== path)) {
    throw new InputError(`${subject} and ${output.flag} ${output.path} are one file: choose another name`);
  }
}

/** Called before any work is done, so that a clash costs none. */
export function claimOutput(flag: string, path: string): void {
  requireWritable(path, flag);
  const identity = identityOf(path);
  if (identity !== undefined && standardStreamAt(path) === undefined) outputs.set(identity, { flag, path });
}

import { describeStart } from "../../protocol/encode.js";
import type { Party, Story } from "../story.js";

/** The rulebook's id, and the parameters that were given. */
export const nameOf = ({ start }: Party): string => describeStart(start).replace(/^start /, "");

export function namesOf({ reference, beside }: Story): { expected: string; actual: string } {
  if (typeof beside === "object") return { expected: nameOf(reference), actual: nameOf(beside) };
  return { expected: "Expected", actual: `Actual: ${beside}` };
}

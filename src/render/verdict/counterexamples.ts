import { writeFileWhole } from "../../files/write-file.js";
import type { WireEvent } from "../../protocol/wire-types.js";
import { venueFiles } from "../../readers/venue-files.js";
import { shellLine } from "../../text/shell.js";

export const counterexampleName = (index: number): string =>
  `counterexample${index === 0 ? "" : `-${index + 1}`}.jsonl`;

/** A command of ours as a shell reads it, with the venues that this one was given. */
export const commandLine = (name: string, ...words: string[]): string =>
  shellLine(["venuespec", name, ...venueFiles().flatMap((file) => ["--venue", file]), ...words]);

export const saveSequence = (path: string, events: readonly WireEvent[]): void =>
  writeFileWhole(path, events.map((event) => `${JSON.stringify(event)}\n`).join(""));

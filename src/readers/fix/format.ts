import type { LogFormat } from "../input-types.js";

/** A message's first field, and the separator that follows it, whatever that is. */
export const OPENING = /^8=FIXT?\.\d\.\d(\D.{0,11}?)9=\d/s;

/** What QuickFIX engines write before any message. */
const SESSION_EVENT = /^<[^>]*FIXT?\.\d\.\d:[^>]*->[^>]*, event>/;

export const FIX_LOG: LogFormat = {
  name: "fix",
  recognises: (head) => SESSION_EVENT.test(head) || /8=FIXT?\.\d\.\d(\D.{0,11}?)9=\d+\1\s?35=/.test(head),
  async *read(files, options) {
    yield* (await import("./read.js")).readFixLog(files, options);
  },
};

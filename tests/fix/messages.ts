import { frame, Message } from "../../src/fix/message.js";

/** Fields as a person writes them, with bars. */
export const fieldsOf = (text) => `${text.replaceAll("|", "\x01")}\x01`;
export const framed = (text, version = "FIX.4.4") => frame(version, fieldsOf(text));
export const message = (text) => new Message(framed(text));
export const withBars = (text) => text.replaceAll("\x01", "|");

/** The fields of a message that have these tags, as "35=8|39=0". */
export const pick = (each, ...tags) =>
  tags.flatMap((tag) => (each.get(tag) === undefined ? [] : [`${tag}=${each.get(tag)}`])).join("|");

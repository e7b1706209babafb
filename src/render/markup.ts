import { printable } from "../text/printable.js";

/** HTML or SVG that we wrote ourselves. Every other string is text, and is escaped. */
export class Markup {
  constructor(readonly source: string) {}
}

export type Content = Markup | string | number | false | null | undefined | readonly Content[];

const escapeText = (text: string): string =>
  printable(text).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);

function sourceOf(content: Content): string {
  if (content instanceof Markup) return content.source;
  if (typeof content === "string") return escapeText(content);
  if (typeof content === "number") return String(Math.round(content * 10) / 10);
  return content ? content.map(sourceOf).join("") : "";
}

/** A template tag. Numbers are rounded to a tenth, which suits coordinates. */
export const markup = (parts: TemplateStringsArray, ...contents: Content[]): Markup =>
  new Markup(parts.map((part, index) => part.replace(/\n\s+/g, "\n") + sourceOf(contents[index])).join(""));

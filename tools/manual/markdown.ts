const cell = (text: string): string => text.replaceAll("|", "\\|");

/** Padded to its longest cell, a table would change on every line whenever one clause did. */
const UNPADDED = "<!-- biome-ignore format: generated -->";

export function table(head: readonly string[], rows: readonly (readonly string[])[]): string {
  const lines = [head, head.map(() => "---"), ...rows].map((row) => `| ${row.map(cell).join(" | ")} |`);
  return [UNPADDED, "", ...lines].join("\n");
}

export const code = (text: string): string => `\`${text}\``;

export const paragraphs = (...parts: readonly (string | false)[]): string => `${parts.filter(Boolean).join("\n\n")}\n`;

/** Breaks at spaces. A word longer than the width keeps its line. Later lines start with `hang`. */
export function wrapped(text: string, width: number, hang = ""): string[] {
  const lines: string[] = [];
  for (const word of text.split(/(?<=\S) (?=\S)/)) {
    const last = lines.at(-1);
    if (last !== undefined && last.length + 1 + word.length <= width) lines[lines.length - 1] = `${last} ${word}`;
    else lines.push(last === undefined ? word : hang + word);
  }
  return lines;
}

import { folded } from "../../text/complaints.js";

/**
 * Makes a function that gives a word its proper spelling, whatever its case and punctuation.
 * `synonyms` lists other words for each, separated by spaces. An unknown word comes back as it was.
 */
export function spelling(
  words: readonly string[],
  synonyms: Readonly<Record<string, string>> = {},
): (word: string) => string {
  const proper = new Map<string, string>();
  for (const word of words) {
    for (const other of [word, folded(word), ...(synonyms[word]?.split(" ") ?? [])]) proper.set(other, word);
  }
  return (word) => proper.get(word) ?? (/^-\d/.test(word) ? word : (proper.get(folded(word)) ?? word));
}

const truth = spelling(["true", "false"], { true: "t yes y 1 on x", false: "f no n 0 off" });

export function flagOf(text: string): boolean | string {
  const word = truth(text.replace(/^([01])\.0$/, "$1"));
  return word === "true" || word === "false" ? word === "true" : text;
}

export const choiceOf = (choices: readonly (string | boolean)[], text: string): string | boolean =>
  choices.find((choice) => folded(String(choice)) === folded(text)) ?? flagOf(text);

/** How databases and people write that a field is left out. */
export const meansBlank = (text: string): boolean => text.length <= 4 && /^(~|\\N|null|none)$/i.test(text);

/** How they write that there is no quote. */
export const meansNone = (text: string): boolean => meansBlank(text) || /^(|-|n\/a)$/i.test(text);

/** The usual headings of other systems. A table may use them, and in JSON they get a suggestion. */
export const usualName = spelling(["type", "t", "id", "side", "qty", "price", "tif", "symbol"], {
  type: "event eventtype action",
  t: "time timestamp",
  id: "orderid",
  side: "buysell buy/sell b/s",
  qty: "quantity size shares",
  price: "limitprice",
  tif: "timeinforce",
  symbol: "ticker instrument",
});

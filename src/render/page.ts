import type { RulebookInfo } from "../../spec/model/rulebook.js";
import { writeFileWhole } from "../files/write-file.js";
import type { Story } from "./story.js";

export { Recorder, storiesOf } from "./recorder.js";
export type { Story } from "./story.js";

/** "played" passes no judgement: a file with no expectations was run. */
export type Verdict = "held" | "broken" | "differs" | "inconclusive" | "played";

export interface Coverage {
  readonly rulebook: RulebookInfo;
  /** How often each clause fired, by id. */
  readonly counts: Readonly<Record<string, number>>;
}

/** All text is plain and unescaped. */
export interface Page {
  readonly verdict: Verdict;
  /** One short sentence. The page adds the clause of the first finding. */
  readonly headline: string;
  /** Caveats and advice, a paragraph each. */
  readonly notes?: readonly string[] | undefined;
  /** What was run, by label: { Seed: "1", "Events judged": "12,000" }. */
  readonly facts?: Readonly<Record<string, string>> | undefined;
  readonly stories: readonly Story[];
  readonly coverage?: Coverage | undefined;
}

/** Writes one HTML file that needs no other, and no network. */
export async function writePage(path: string, page: Page): Promise<void> {
  const { renderPage } = await import("./html/document.js");
  writeFileWhole(path, await renderPage(page));
}

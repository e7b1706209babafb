import { readFileSync } from "node:fs";
import { join } from "node:path";
import { RULEBOOKS } from "../../src/registry.js";
import { groupedBy } from "../../src/render/catalogue.js";
import { chartInSvg } from "../../src/render/chart/svg.js";
import { scenariosOf } from "./evidence.js";
import { iexExampleAsSvg } from "./example.js";
import { readingsReference } from "./readings.js";
import { venueReference } from "./venue.js";

const MARKER = "<!-- `npm run docs` writes the rest of this page from spec/ and properties/. -->";

/** Every generated file, by its path from `root`. A page keeps what is written above its marker. */
export async function manualFiles(root: string): Promise<Map<string, string>> {
  const files = new Map<string, string>();
  const complete = (path: string, generated: string): void => {
    const [head] = readFileSync(join(root, path), "utf8").split(MARKER);
    files.set(path, `${head}${MARKER}\n\n${generated}`);
  };
  for (const versions of groupedBy(RULEBOOKS, ({ family }) => family)) {
    const { family, chart } = versions[0];
    files.set(`docs/images/${family}-chart.svg`, await chartInSvg(chart));
    complete(`docs/venues/${family}.md`, venueReference(versions, scenariosOf(root, family)));
  }
  complete("docs/readings.md", readingsReference(RULEBOOKS));
  files.set("docs/images/iex-example.svg", await iexExampleAsSvg(root));
  return files;
}

import { groupedBy } from "../../src/collections.js";
import { RULEBOOKS } from "../../src/registry.js";
import { chartInSvg } from "../../src/render/chart/svg.js";
import { claimsReference } from "./claims.js";
import { fixReference } from "./dialects.js";
import { scenariosOf } from "./evidence.js";
import { iexExampleAsSvg } from "./example.js";
import { propertiesReference } from "./properties.js";
import { protocolSchema } from "./protocol-schema.js";
import { readingsReference } from "./readings.js";
import { venueReference } from "./venue.js";

const MARKER = "<!-- `npm run docs` writes this page. -->";

/** Every generated file, by its path from `root`. */
export async function manualFiles(root: string): Promise<Map<string, string>> {
  const files = new Map<string, string>();
  const page = (name: string, text: string): unknown => files.set(`docs/reference/${name}.md`, `${MARKER}\n\n${text}`);
  for (const versions of groupedBy(RULEBOOKS, ({ family }) => family)) {
    const { family, chart } = versions[0];
    files.set(`docs/images/${family}-chart.svg`, await chartInSvg(chart));
    page(family, venueReference(versions, scenariosOf(root, family)));
  }
  page("properties", propertiesReference(RULEBOOKS));
  page("claims", claimsReference(RULEBOOKS));
  page("fix", fixReference());
  page("readings", readingsReference(RULEBOOKS));
  files.set("docs/images/iex-example.svg", await iexExampleAsSvg(root));
  files.set("protocol.schema.json", protocolSchema());
  return files;
}

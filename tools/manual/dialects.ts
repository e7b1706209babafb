import type { Dialect } from "../../spec/model/dialect.js";
import { instructionsOf, knownDialects, PLAIN_NAMES, readTags } from "../../src/fix/dialects/dialect.js";
import { PLAIN, TRADE_MATCH_ID } from "../../src/fix/dialects/plain.js";
import { ORDER_STATE } from "../../src/fix/orders/clauses.prose.js";
import { code, paragraphs, table } from "./markdown.js";

/** The user-defined tags that the plain dialect takes where FIX has none. */
const OUR_TAGS = { first: 7701, last: 7707 };

function tagsCell(tags: string | null | undefined): string {
  if (!tags) return "none";
  const isOurs = readTags(tags).some(([tag]) => tag >= OUR_TAGS.first && tag <= OUR_TAGS.last);
  return code(tags) + (isOurs ? " (ours)" : "");
}

function section(dialect: Dialect): string[] {
  const {
    name,
    source,
    instructions = {},
    parameters = {},
    matchId,
    workingPrice,
    repriceReason,
    notes = [],
  } = dialect;
  const rows = [
    ...Object.entries({ ...instructions, ...parameters }).map(([key, tags]) => [code(key), tagsCell(tags)]),
    ...(matchId ? [["Match id", String(matchId)]] : []),
    ...(workingPrice ? [["Working price", String(workingPrice)]] : []),
    ...(repriceReason ? [["A re-price", code(`150=D|378=${repriceReason}`)]] : []),
    ...(dialect.resetOnLogon === false ? [["ResetSeqNumFlag (141)", "never Y"]] : []),
  ];
  return [`## ${name}`, [`From ${source}.`, ...notes].join(" "), table(["differs in", "tags"], rows)];
}

export function fixReference(): string {
  const plainNames: readonly string[] = Object.values(PLAIN_NAMES);
  const plain = Object.entries(instructionsOf({ name: "" })).map(([key, tags]) => [code(key), tagsCell(tags)]);
  const rules = Object.values(ORDER_STATE).map(({ id, statement, mark }) => [code(id), statement, mark]);
  return paragraphs(
    "# FIX dialects and order state",
    `[FIX](../fix.md#dialects) explains the notation. A tag marked "ours" stands in where we found none, and no venue knows it.`,
    `## ${plainNames.join(" and ")}`,
    [`A match id is read from tag ${TRADE_MATCH_ID}, which \`serve\` does not write.`, ...PLAIN.notes].join(" "),
    table(["instruction", "tags"], plain),
    ...knownDialects()
      .filter(({ name }) => !plainNames.includes(name))
      .flatMap(section),
    "## Order state",
    "`check --fix` and `audit` hold every ExecutionReport to these. Each order is reported for the first that it breaks.",
    table(["clause", "statement", "mark"], rules),
  );
}

import { readFileSync, writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { z } from "zod";
import { tier } from "../../src/protocol/params-schema.js";
import { REPORTS } from "../../src/protocol/report-schema.js";
import { requestSchemas } from "../../src/protocol/request-schema.js";
import { price, qty } from "../../src/protocol/schema-parts.js";

const PATH = new URL("../../protocol.schema.json", import.meta.url);

function generate() {
  const named = (suffix, schemas) =>
    z.union(Object.entries(schemas).map(([type, schema]) => schema.meta({ ...schema.meta(), id: type + suffix })));
  const names = z.array(z.string());
  const hello = z.object({
    protocol: z.literal(1),
    name: z.string().optional(),
    rulebooks: names,
    features: names.optional(),
    params: names.optional(),
    limits: z
      .object({
        minPrice: price,
        maxPrice: price,
        maxQty: qty,
        maxIdLength: qty,
        maxOrders: qty,
        maxLevels: qty,
        clockStep: qty,
      })
      .partial()
      .optional(),
  });
  const otherReport = z
    .object({ type: z.string().meta({ not: { enum: Object.keys(REPORTS) } }) })
    .describe("A report of the engine's own, such as an acknowledgement. It is not judged.");
  const report = z.union([...named("Report", REPORTS).options, otherReport]).meta({ id: "report" });
  const lines = z.union([
    named("Request", requestSchemas()).meta({ id: "request" }),
    z.union([z.array(report), hello.meta({ id: "helloReply" }), z.object({ error: z.string() })]).meta({ id: "reply" }),
  ]);
  const { $schema, $defs } = z.toJSONSchema(z.tuple([lines, tier.meta({ id: "tier" })]), { io: "input" });
  return {
    $schema,
    title: "venuespec protocol 1",
    description: "One line of the protocol. Conditions that compare two values are stated in docs/protocol.md.",
    anyOf: [{ $ref: "#/$defs/request" }, { $ref: "#/$defs/reply" }],
    $defs,
  };
}

test("protocol.schema.json is current (UPDATE_SCHEMA=1 rewrites it)", () => {
  const schema = generate();
  if (process.env.UPDATE_SCHEMA) writeFileSync(PATH, `${JSON.stringify(schema, null, 2)}\n`);
  const text = readFileSync(PATH, "utf8");
  expect(JSON.parse(text)).toEqual(schema);
  const referred = [...text.matchAll(/#\/\$defs\/(\w+)/g)].map(([, name]) => name);
  expect(new Set(referred)).toEqual(new Set(Object.keys(schema.$defs)));
});

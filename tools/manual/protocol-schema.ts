import { z } from "zod";
import { tier } from "../../src/protocol/params-schema.js";
import { requestSchemas } from "../../src/protocol/request-schema.js";
import { price, qty } from "../../src/protocol/schema-parts.js";
import { REPORTS } from "./report-schema.js";

const named = (suffix: string, schemas: Record<string, z.ZodType>): z.ZodUnion<z.ZodType[]> =>
  z.union(Object.entries(schemas).map(([type, schema]) => schema.meta({ ...schema.meta(), id: type + suffix })));

/** The text of protocol.schema.json. */
export function protocolSchema(): string {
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
  const schema = {
    $schema,
    title: "venuespec protocol 1",
    description:
      "One line of the protocol, with a quantityStep of 1. docs/protocol.md states the conditions that compare two values.",
    anyOf: [{ $ref: "#/$defs/request" }, { $ref: "#/$defs/reply" }],
    $defs,
  };
  return `${JSON.stringify(schema, null, 2)}\n`;
}

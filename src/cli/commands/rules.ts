import { type Command, Option } from "commander";
import { InputError } from "../../../spec/model/input-error.js";

interface Options {
  readonly json?: boolean;
  readonly chart?: "svg" | "mermaid";
  readonly out?: string;
}

async function textFor(id: string | undefined, { json, chart }: Options): Promise<string> {
  const { findRulebook, RULEBOOKS } = await import("../../registry.js");
  const rulebook = id === undefined ? undefined : findRulebook(id);
  if (chart) {
    if (!rulebook) throw new InputError(`--chart needs a rulebook, as in: venuespec rules price-time --chart ${chart}`);
    if (chart === "svg") return (await import("../../render/chart/svg.js")).chartInSvg(rulebook.chart);
    return (await import("../../render/chart/mermaid.js")).chartInMermaid(rulebook.chart);
  }
  const { describeAll, describeRulebook, rulesAsJson } = await import("../../render/rules.js");
  if (json) return `${rulesAsJson(rulebook ? [rulebook] : RULEBOOKS)}\n`;
  return `${rulebook ? describeRulebook(rulebook) : describeAll(RULEBOOKS)}\n`;
}

export function rules(program: Command): void {
  program
    .command("rules")
    .description("list the clauses, each with its source and mark, or draw an order's lifecycle")
    .argument("[id]", "a rulebook, such as iex or iex@2022-10; all of them if left out")
    .option("--json", "print one JSON object")
    .addOption(
      new Option("--chart <format>", "write the rulebook's statechart").choices(["svg", "mermaid"]).conflicts("json"),
    )
    .option("--out <file>", "write to this file instead of standard output")
    .action(async (id: string | undefined, options: Options) => {
      const text = await textFor(id, options);
      if (options.out === undefined) (await import("../../files/print.js")).printText(text);
      else (await import("../../files/write-file.js")).writeFileWhole(options.out, text);
    });
}

import type { Command } from "commander";
import type { Params } from "../../spec/model/settings.js";

export interface ParamOptions {
  readonly param?: readonly string[];
}

export const collect = (value: string, earlier: readonly string[] = []): string[] => [...earlier, value];

export const addParamOption = (command: Command): Command =>
  command.option("--param <name=value>", "set a parameter of the rulebook (repeatable)", collect);

/** Loads the schemas only now, so that `--help` starts quickly. */
export async function readParams({ param = [] }: ParamOptions): Promise<Params> {
  if (param.length === 0) return {};
  const { readParamFlags } = await import("../readers/values/tidy-params.js");
  return readParamFlags(param);
}

import { type Command, Option } from "commander";
import { addParamOption, collect } from "./params.js";

const among = (flags: string, help: string, choices: readonly string[]): Option =>
  new Option(flags, help).choices(choices);

/** The flags of every command that reads events. Their values are the InputOptions of `readInput`. */
export function addInputOptions(command: Command): Command {
  const has = (flag: string): boolean => command.options.some((option) => option.long === flag);
  if (!has("--rulebook")) command.option("--rulebook <id>", "the rulebook, for a file that has no start");
  if (!has("--param")) addParamOption(command);
  const options = [
    among("--format <name>", "the format, if it is not recognised", ["json", "csv", "tsv", "yaml", "mbo", "fix"]),
    new Option("--encoding <name>", "the text encoding, such as windows-1250"),
    new Option("--column <field=name>", "your name for a column or field (repeatable)").argParser(collect),
    new Option(
      "--map <field:from=to,…>",
      "your codes for a field's values, such as side:1=buy,2=sell (repeatable)",
    ).argParser(collect),
    new Option("--ignore-field <name>", "a column or field to leave out (repeatable)").argParser(collect),
    new Option("--ignore-type <name>", "a type of line to skip (repeatable)").argParser(collect),
    among("--decimal <mark>", "the decimal mark, which settles numbers such as 1,000", ["point", "comma"]),
    among("--time-unit <unit>", "the unit of a time that is a bare number (default: ns)", ["ns", "us", "ms", "s"]),
    new Option("--time-zone <zone>", "the venue's time zone, in which dates are read (default: America/New_York)"),
    among("--date-order <order>", "how to read a date such as 01/02/2024", ["mdy", "dmy"]),
  ];
  for (const option of options) command.addOption(option.helpGroup("Reading the file:"));
  return command;
}

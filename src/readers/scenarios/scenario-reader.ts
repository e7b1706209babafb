import { InputError } from "../../../spec/model/input-error.js";
import { LIMITS } from "../../text/limits.js";
import { type FormatReader, LINE_BREAK, requireLength } from "../format-reader.js";
import type { Rows } from "../rows.js";
import { ScenarioParser, stepsUnder } from "./scenario.js";

/** Gives a scenario's records once for each of its rulebooks. */
export class ScenarioReader implements FormatReader {
  private readonly parser: ScenarioParser;
  private text = "";

  constructor(private readonly rows: Rows) {
    this.parser = new ScenarioParser(rows.tidier);
  }

  get place(): string {
    return `line ${this.parser.line}`;
  }

  push(text: string): void {
    this.text += text;
    requireLength("scenario", this.text.length, LIMITS.scenarioLength);
  }

  end(): void {
    if (this.rows.queue) throw new InputError("expected a log, got a scenario: `run` plays scenarios");
    const { records } = this.rows;
    const scenario = this.parser.parse(this.text, records.starts.chosen, records.starts.params);
    const { title, rulebooks, params } = scenario;
    const counted = new Set<number>();
    for (const start of records.starts.among(rulebooks.map((rulebook) => ({ type: "start", rulebook, params })))) {
      records.add({ kind: "start", line: 1, lines: 0, start, scenarioTitle: title });
      for (const step of stepsUnder(scenario, start.rulebook)) {
        const lines = Number(counted.size < counted.add(step.line).size);
        records.add("event" in step ? { kind: "event", lines, ...step } : { kind: "expectation", lines, ...step });
      }
    }
    this.rows.skip(
      "heading or rest of a step",
      1,
      this.text.replace(/(\r\n?|\n)$/, "").split(LINE_BREAK).length - counted.size,
    );
  }
}

import { InputError } from "../../../spec/model/input-error.js";
import type { Report } from "../../../spec/model/reports.js";
import { Engine } from "../../engine/engine.js";
import type { TextSink } from "../../files/output.js";
import { parseJson } from "../../protocol/json-text.js";
import { PARAMETER_NAMES } from "../../protocol/params-schema.js";
import { plainEvent } from "../../protocol/plain-event.js";
import { writeReport } from "../../protocol/report-text.js";
import { PROTOCOL } from "../../protocol/request-schema.js";
import { decodeRequest, type Request } from "../../protocol/wire.js";
import { requireRoom } from "../../readers/room.js";
import { findRulebook, RULEBOOKS } from "../../registry.js";

const HELLO = {
  protocol: PROTOCOL,
  name: "venuespec",
  rulebooks: RULEBOOKS.map((rulebook) => rulebook.id),
  features: [...new Set(RULEBOOKS.flatMap((rulebook) => rulebook.features))],
  params: PARAMETER_NAMES,
};

/** The reference behind protocol 1. Each request gets one line, and a refused one changes nothing. */
export class Session {
  private engine?: Engine;
  private replying = false;

  constructor(private readonly sink: TextSink) {}

  answer(line: string): void {
    const now = this.engine?.now ?? 0;
    try {
      this.handle(plainEvent(line, now) ?? decodeRequest(parseJson(line), now));
    } catch (error) {
      if (!(error instanceof InputError) || this.replying) throw error;
      this.refuse(error.message);
    }
  }

  refuse(message: string): void {
    this.sink.write(`${JSON.stringify({ error: message })}\n`);
  }

  /** A reply is written as it comes, because one wait can release any number of reports. */
  private report(report: Report): void {
    this.sink.write(this.replying ? "," : "[");
    this.replying = true;
    writeReport(this.sink, report);
  }

  private handle(request: Request): void {
    if (request.type === "hello") {
      this.sink.write(`${JSON.stringify(HELLO)}\n`);
      return;
    }
    if (request.type === "start") {
      this.engine = new Engine(findRulebook(request.rulebook), request.params, { report: (each) => this.report(each) });
    } else {
      if (this.engine === undefined) throw new InputError('expected a "start" before any other event');
      requireRoom(this.engine.liveCount, request);
      this.engine.apply(request);
    }
    this.sink.write(this.replying ? "]\n" : "[]\n");
    this.replying = false;
  }
}

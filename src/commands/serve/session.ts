import { InputError } from "../../../spec/model/input-error.js";
import { isScaled } from "../../../spec/model/quantity.js";
import type { Report } from "../../../spec/model/reports.js";
import { Books } from "../../engine/books.js";
import type { TextSink } from "../../files/output.js";
import { parseJson } from "../../protocol/json-text.js";
import { plainEvent } from "../../protocol/plain-event.js";
import { writeReport } from "../../protocol/report-text.js";
import { PROTOCOL } from "../../protocol/request-schema.js";
import { allFeatures, allParameters } from "../../protocol/vocabulary.js";
import { decodeRequest, isObject, type Request } from "../../protocol/wire.js";
import { requireCapacity } from "../../readers/capacity.js";
import { findRulebook, RULEBOOKS } from "../../registry.js";
import { LIMITS } from "../../text/limits.js";

export const hello = (): object => ({
  protocol: PROTOCOL,
  name: "venuespec",
  rulebooks: RULEBOOKS.map((rulebook) => rulebook.id),
  features: allFeatures(),
  params: Object.keys(allParameters()),
  limits: { maxIdLength: LIMITS.name, maxOrders: LIMITS.liveOrders, maxLevels: LIMITS.liveOrders },
});

/** The reference behind protocol 1. Each request gets one line, and a refused one changes nothing. */
export class Session {
  private books?: Books;
  private replying = false;

  constructor(private readonly sink: TextSink) {}

  answer(line: string): void {
    try {
      this.handle(this.read(line));
    } catch (error) {
      if (!(error instanceof InputError) || this.replying) throw error;
      this.refuse(error.message);
    }
  }

  refuse(message: string): void {
    this.sink.write(`${JSON.stringify({ error: message })}\n`);
  }

  private read(line: string): Request {
    const { books } = this;
    const step = books?.params.quantityStep;
    const plain = isScaled(step) ? undefined : plainEvent(line, books?.now(undefined) ?? 0);
    if (plain) return plain;
    const json = parseJson(line);
    return decodeRequest(json, books?.now(isObject(json) ? (json.symbol as string) : undefined) ?? 0, step);
  }

  /** A reply is written as it comes, because one wait can release any number of reports. */
  private report(report: Report, symbol: string | undefined): void {
    this.sink.write(this.replying ? "," : "[");
    this.replying = true;
    writeReport(this.sink, report, symbol, this.books?.params.quantityStep);
  }

  private handle(request: Request): void {
    if (request.type === "hello") {
      this.sink.write(`${JSON.stringify(hello())}\n`);
      return;
    }
    if (request.type === "start") {
      this.books = new Books(findRulebook(request.rulebook), request.params, (each, symbol) =>
        this.report(each, symbol),
      );
    } else {
      if (this.books === undefined) throw new InputError('expected a "start" before any other event');
      requireCapacity(this.books.liveCount, request);
      this.books.apply(request);
    }
    this.sink.write(this.replying ? "]\n" : "[]\n");
    this.replying = false;
  }
}

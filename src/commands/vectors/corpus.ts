import { inScope } from "../../../properties/arbitraries/index.js";
import type { TestedRulebook } from "../../../properties/venue.js";
import type { Sequence } from "../../../spec/model/events.js";
import type { Feature } from "../../../spec/model/features.js";
import type { Params } from "../../../spec/model/settings.js";
import { openReference } from "../../engine/reference.js";
import { encodeEvent, encodeParams, encodeReport } from "../../protocol/encode.js";
import type { WireParams } from "../../protocol/wire-types.js";
import { clauseCases } from "./clause-cases.js";
import { featuresNeeded } from "./features-of.js";
import { type Scopes, scopesOf } from "./scopes.js";
import { seededCases } from "./seeded-cases.js";

export interface Case {
  readonly file: string;
  /** The clause that it was shrunk for. A seeded case has none. */
  readonly about: string | null;
  /** False if it touches a corner that the sources leave unsettled. */
  readonly binding: boolean;
  readonly events: number;
  readonly params: WireParams;
  readonly features: readonly Feature[];
  readonly clauses: readonly string[];
}

export interface Manifest {
  readonly version: 1;
  readonly command: "vectors";
  readonly protocol: 1;
  readonly rulebook: string;
  readonly params: WireParams;
  readonly seed: number;
  readonly runs: number;
  readonly events: number;
  readonly uncovered: readonly string[];
  /** In the order in which to run them. */
  readonly cases: readonly Case[];
  readonly clauses: TestedRulebook["clauses"];
}

export interface Corpus {
  readonly manifest: Manifest;
  /** Each case's text, by its file. */
  readonly transcripts: ReadonlyMap<string, string>;
}

/** The exchange as it goes over the wire: each request on a line, and its reply on the next. */
function transcriptOf({ start, events }: Sequence): { text: string; clauses: string[] } {
  const engine = openReference(start);
  const steps = events.flatMap((event) => [engine.apply(event), engine.apply({ type: "book", t: event.t })]);
  const lines = [
    encodeEvent(start),
    [],
    ...steps.flatMap(({ event, reports }) => [encodeEvent(event), reports.map((each) => encodeReport(each))]),
  ];
  return {
    text: lines.map((line) => `${JSON.stringify(line)}\n`).join(""),
    clauses: [...new Set(steps.flatMap(({ clauses }) => clauses))].sort(),
  };
}

function caseOf(sequence: Sequence, name: string, about: string | null, scopes: Scopes): [Case, text: string] {
  const binding = inScope(sequence, scopes.binding, openReference);
  const { text, clauses } = transcriptOf(sequence);
  const folder = about === null ? "seeded" : binding ? "clauses" : "unsettled";
  const features = featuresNeeded(sequence, scopes.whole);
  const params = encodeParams(sequence.start.params);
  return [
    { file: `${folder}/${name}.jsonl`, about, binding, events: sequence.events.length, params, features, clauses },
    text,
  ];
}

const placeOf = ({ binding, about }: Case): number => (binding ? Number(about === null) : 2);

export async function buildCorpus(
  rulebook: TestedRulebook,
  params: Params,
  seed: number,
  runs: number,
): Promise<Corpus> {
  const scopes = scopesOf(rulebook, params);
  const small = await clauseCases(scopes, seed);
  const built = [
    ...[...small].map(([clause, sequence]) => caseOf(sequence, clause, clause, scopes)),
    ...seededCases(scopes, seed, runs).map((sequence, index) =>
      caseOf(sequence, String(index + 1).padStart(4, "0"), null, scopes),
    ),
  ].sort(([a], [b]) => placeOf(a) - placeOf(b) || a.events - b.events);
  const cases = built.map(([each]) => each);
  return {
    manifest: {
      version: 1,
      command: "vectors",
      protocol: 1,
      rulebook: rulebook.id,
      params: encodeParams(params),
      seed,
      runs,
      events: cases.reduce((sum, { events }) => sum + events, 0),
      uncovered: rulebook.clauses.filter(({ id }) => !small.has(id)).map(({ id }) => id),
      cases,
      clauses: rulebook.clauses,
    },
    transcripts: new Map(built.map(([{ file }, text]) => [file, text])),
  };
}

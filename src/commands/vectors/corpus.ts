import { inScope } from "../../../properties/arbitraries/index.js";
import type { TestedRulebook } from "../../../properties/venue.js";
import type { Sequence, StartEvent } from "../../../spec/model/events.js";
import type { Feature } from "../../../spec/model/features.js";
import type { Params } from "../../../spec/model/settings.js";
import type { Profile } from "../../compare/profile.js";
import { openReference } from "../../engine/reference.js";
import { encodeEvent, encodeParams, encodeReport } from "../../protocol/encode.js";
import type { WireParams } from "../../protocol/wire-types.js";
import { pickParams } from "../../runner/check/terms.js";
import { clauseCases } from "./clause-cases.js";
import { featuresNeeded } from "./features-of.js";
import { type Scopes, scopesOf } from "./scopes.js";
import { seededCases } from "./seeded-cases.js";

export interface Case {
  readonly file: string;
  /** The clause that it was shrunk for. A seeded case has none. */
  readonly about: string | null;
  /** False if it touches a corner that the sources leave unsettled, or a clause that was waived. */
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
  /** The parameters that the replies follow, and that no case sends. */
  readonly profile?: WireParams;
  readonly waived?: readonly string[];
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
function transcriptOf({ start, events }: Sequence, sent: StartEvent): { text: string; clauses: string[] } {
  const engine = openReference(start);
  const steps = events.flatMap((event) => [engine.apply(event), engine.apply({ type: "book", t: event.t })]);
  const step = start.params.quantityStep;
  const lines = [
    encodeEvent(sent),
    [],
    ...steps.flatMap(({ event, reports }) => [
      encodeEvent(event, step),
      reports.map((each) => encodeReport(each, step)),
    ]),
  ];
  return {
    text: lines.map((line) => `${JSON.stringify(line)}\n`).join(""),
    clauses: [...new Set(steps.flatMap(({ clauses }) => clauses))].sort(),
  };
}

function caseOf(
  sequence: Sequence,
  name: string,
  about: string | null,
  scopes: Scopes,
  profile?: Profile,
): [Case, text: string] {
  const sent = pickParams(sequence.start.params, (name) => !profile || !(name in profile.params));
  const { text, clauses } = transcriptOf(sequence, { ...sequence.start, params: sent });
  const binding =
    inScope(sequence, scopes.binding, openReference) && !profile?.waive.some((id) => clauses.includes(id));
  const folder = about === null ? "seeded" : binding ? "clauses" : "unsettled";
  const features = featuresNeeded(sequence, scopes.whole);
  const params = encodeParams(sent);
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
  given?: Profile,
): Promise<Corpus> {
  const profile = given && { ...given, params: pickParams(given.params, (name) => !(name in params)) };
  const scopes = scopesOf(rulebook, { ...profile?.params, ...params });
  const small = await clauseCases(scopes, seed);
  const built = [
    ...[...small].map(([clause, sequence]) => caseOf(sequence, clause, clause, scopes, profile)),
    ...seededCases(scopes, seed, runs).map((sequence, index) =>
      caseOf(sequence, String(index + 1).padStart(4, "0"), null, scopes, profile),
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
      ...(profile && { profile: encodeParams(profile.params), waived: profile.waive }),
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

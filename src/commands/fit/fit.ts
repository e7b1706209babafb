import { parameterOf } from "../../../spec/model/parameters.js";
import type { Params } from "../../../spec/model/settings.js";
import { otherValues } from "../../compare/experiments/other-values.js";
import { encodeParams, encodeSequence } from "../../protocol/encode.js";
import { findRulebook } from "../../registry.js";
import { type Check, type Outcome, runCheck } from "../../runner/check/check.js";
import type { SearchAll } from "../../runner/check/engine.js";
import { pickParams, termsOf } from "../../runner/check/terms.js";
import type { Link } from "../../transports/link.js";
import type { Convention } from "../../verdict/fit.js";
import { storyOf } from "../../verdict/story.js";
import { Conventions } from "./conventions.js";

/** Each round but the last changes a parameter, and there are not half as many as this. */
const MOST_ROUNDS = 60;
/** Most conventions show within this many runs, and a round that goes on past its failures is dear. */
const FEW_RUNS = 300;

export interface Fit extends Outcome {
  readonly params: Params;
  readonly conventions: readonly Convention[];
}

function describe(name: string, found: Conventions, rulebookId: string): Convention {
  const rulebook = findRulebook(rulebookId);
  const { about, means, clause } = parameterOf(rulebook, name);
  const value = (encodeParams(found.params) as Record<string, unknown>)[name];
  const evidence = found.evidenceFor(name);
  const { steps = [], difference } = evidence ? found.replay(found.without(name), evidence) : {};
  const events = steps.map(({ event }) => event);
  return {
    parameter: name,
    value,
    means: means?.[String(value)] ?? `${about} It is ${value}.`,
    clause,
    story: storyOf(steps, evidence?.start.params.quantityStep),
    got: difference?.got,
    byDefault: difference?.expected,
    events: evidence ? encodeSequence({ ...evidence, events }).slice(1) : [],
  };
}

/**
 * Checks the engine in rounds. Each counterexample changes the conventions that the next round holds it to, until a
 * whole round leaves them as they are.
 */
export async function fit(link: Link, check: Check, searchAll: SearchAll): Promise<Fit> {
  const { start, campaign, known, profile = {} } = check;
  const { varyParams } = termsOf(start, await link.hello());
  const canFit = otherValues(findRulebook(start.rulebook), {}).flatMap(({ name, isConvention }) =>
    isConvention ? name : [],
  );
  const given = pickParams(profile, (name) => !canFit.includes(name));
  const found = new Conventions(start, [...Object.keys(start.params), ...varyParams], given);
  const round = (changes: Partial<Check>): Promise<Outcome> => {
    const each = { ...check, profile: found.params, isFitting: true, ...changes };
    return runCheck(link, each, (job) => searchAll(each.campaign, job));
  };
  const learns = ({ cases }: Outcome): boolean => {
    const before = JSON.stringify(found.params);
    for (const { evidence } of cases) if (evidence) found.learnFrom(evidence);
    return JSON.stringify(found.params) !== before;
  };

  // The first failure ends a round until one has no convention. From then on, rounds look past their failures.
  const few = { ...campaign, runs: Math.min(campaign.runs, FEW_RUNS) };
  const stages = [{ keepGoing: false }, { keepGoing: true, campaign: few }, { keepGoing: true }];
  let rounds = 0;
  let outcome: Outcome | undefined;
  for (const stage of stages) {
    outcome = await round({ ...stage, known: undefined, earlier: outcome?.cases });
    while (++rounds < MOST_ROUNDS && learns(outcome)) outcome = await round({ ...stage, known: undefined });
    if (outcome.cases.length === 0 && !stage.campaign) break;
  }
  // A known failure would have hidden a convention.
  if (known || !outcome || rounds >= MOST_ROUNDS) outcome = await round({ keepGoing: true });
  const conventions = Object.keys(found.params).map((name) => describe(name, found, start.rulebook));
  return { ...outcome, params: found.params, conventions };
}

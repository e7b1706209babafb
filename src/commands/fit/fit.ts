import { parameterOf } from "../../../spec/model/parameters.js";
import type { Params } from "../../../spec/model/settings.js";
import { otherValues } from "../../compare/experiments/other-values.js";
import { encodeParams, encodeSequence } from "../../protocol/encode.js";
import { findRulebook } from "../../registry.js";
import { type Check, type Outcome, runCheck } from "../../runner/check/check.js";
import type { SearchAll } from "../../runner/check/engine.js";
import type { Case } from "../../runner/check/explain.js";
import { pickParams, termsOf } from "../../runner/check/terms.js";
import type { Link } from "../../transports/link.js";
import type { Convention } from "../../verdict/fit.js";
import { storyOf } from "../../verdict/story.js";
import { Conventions } from "./conventions.js";
import { Survey } from "./survey.js";

/** Each round but the last changes a parameter, and there are not half as many as this. */
const MOST_ROUNDS = 60;
/** Most conventions show within this many runs, and a round that goes on past its failures is dear. */
const FEW_RUNS = 200;

export interface Fit extends Outcome {
  readonly params: Params;
  readonly conventions: readonly Convention[];
}

const lengthOf = ({ sequence }: Case): number => sequence.events.length;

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
  const terms = termsOf(start, await link.hello(), check.features);
  const canFit = otherValues(findRulebook(start.rulebook), {}).flatMap(({ name, isConvention }) =>
    isConvention ? name : [],
  );
  const given = pickParams(profile, (name) => !canFit.includes(name));
  const found = new Conventions(start, [...Object.keys(start.params), ...terms.varyParams], given);
  const round = (changes: Partial<Check>): Promise<Outcome> => {
    const each = { ...check, profile: found.params, isFitting: true, keepGoing: true, ...changes };
    return runCheck(link, each, (job) => searchAll(each.campaign, job));
  };

  let rounds = 0;
  let earlier: readonly Case[] = [];
  /** Goes on until a round has run to its end and changed nothing. A fault is not shrunk again in each. */
  const settle = async (changes: Partial<Check>): Promise<Outcome> => {
    // A known failure would hide a convention.
    const outcome = await round({ ...changes, known: undefined, earlier });
    const [before, fresh] = [found.params, outcome.cases.filter((each) => !earlier.includes(each))];
    if (++rounds > MOST_ROUNDS) return outcome;
    const learnsFrom = (cases: readonly Case[]): boolean =>
      cases.filter(({ evidence }) => evidence && found.learnFrom(evidence)).length > 0;
    const hasLearnt = learnsFrom(fresh.toSorted((one, other) => lengthOf(one) - lengthOf(other)));
    // What is learnt later may make an earlier failure explicable.
    if (hasLearnt) learnsFrom(earlier);
    const stands = ({ sequence, evidence }: Case): boolean =>
      found.playsAsUnder(before, sequence) && !(evidence && found.replay(found.params, evidence).agrees);
    earlier = hasLearnt ? outcome.cases.filter(stands) : outcome.cases;
    const endedEarly = changes.endsAtConvention && fresh.some(({ cause }) => cause.isConvention);
    return hasLearnt || endedEarly ? settle({ ...changes, endsAtConvention: hasLearnt && endedEarly }) : outcome;
  };

  const isSound = await new Survey(link, found, campaign.seed).take(terms, campaign.runs);
  if (!isSound && campaign.runs > FEW_RUNS) await settle({ campaign: { ...campaign, runs: FEW_RUNS } });
  let outcome = await settle({ endsAtConvention: isSound });
  if (known || rounds > MOST_ROUNDS) outcome = await round({});
  const conventions = Object.keys(found.params).map((name) => describe(name, found, start.rulebook));
  return { ...outcome, params: found.params, conventions };
}

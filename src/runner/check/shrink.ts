import { minimise } from "../../../properties/arbitraries/minimise.js";
import type { Sequence } from "../../../spec/model/events.js";
import { aboutItsOrders, type Lead, leadOf, plainerForms } from "../../compare/lead.js";
import { type Familiar, ingredientsOf, isAlike, signatureOf } from "../../compare/signature.js";
import { runTrial } from "../../compare/trial.js";
import type { Link } from "../../transports/link.js";
import type { Examiner, PlayedScript } from "./examiner.js";

const BUDGET_MS = 60_000;
const HANG_BUDGET_MS = 20_000;
const BRIEF_WAIT_MS = 250;

export interface Bench {
  readonly link: Link;
  readonly examiner: Examiner;
}

/** Once a hang has been seen at the full timeout, a fraction of it is enough to know it again. */
export const briefWait = ({ timeoutMs }: Link): number => Math.min(timeoutMs, Math.max(BRIEF_WAIT_MS, timeoutMs / 40));

export const familiarOf = ({ script, failure }: Lead, books: boolean): Familiar => ({
  signature: signatureOf(script.steps, failure, books),
  length: script.steps.length,
});

class Enough extends Error {}

export interface Shrunk {
  readonly lead: Lead;
  readonly outOfTime: boolean;
}

/**
 * With a list of `familiar` failures, even an empty one, shrinking must not slide from one fault into another. So it
 * first keeps to the order that was wronged, never brings in a new instruction, and stops on reaching a familiar one.
 */
export async function shrink({ link, examiner }: Bench, from: Lead, familiar?: readonly Familiar[]): Promise<Shrunk> {
  const { kind } = from.failure;
  const deadline = Date.now() + (kind === "hung" ? HANG_BUDGET_MS : BUDGET_MS);
  const options = {
    waitMs: kind === "hung" ? briefWait(link) : Math.min(link.timeoutMs, 8 * briefWait(link)),
    // An engine that stops may take unflushed replies with it, and one that skips a reply puts the rest out of step.
    ahead: kind === "hung" || kind === "died" ? 1 : undefined,
  };
  let best = from;
  const failsAlike = async (candidate: Sequence, wronged?: string): Promise<boolean> => {
    if (Date.now() > deadline) throw new Enough();
    const script = examiner.admit(candidate);
    if (!script || (familiar && bringsInMore(script, best.script))) return false;
    const { failure } = await runTrial(await link.open(), script, options);
    if (failure?.kind !== kind) return false;
    if (wronged !== undefined && failure.kind === "difference" && !failure.difference.ids.includes(wronged))
      return false;
    best = leadOf(script, failure);
    const found = familiar?.length ? familiarOf(best, examiner.books) : undefined;
    if (found && familiar?.some((each) => isAlike(each, found) && found.length <= each.length)) throw new Enough();
    return true;
  };
  const takesOneOf = async (candidates: Iterable<Sequence>, wronged?: string): Promise<boolean> => {
    for (const candidate of candidates) if (await failsAlike(candidate, wronged)) return true;
    return false;
  };
  try {
    const wronged = from.failure.kind === "difference" ? from.failure.difference.ids[0] : undefined;
    await takesOneOf(aboutItsOrders(best), wronged);
    if (familiar && wronged !== undefined)
      await minimise(sequenceOf(best), (candidate) => failsAlike(candidate, wronged));
    do await minimise(sequenceOf(best), (candidate) => failsAlike(candidate));
    while (await takesOneOf(plainerForms(best)));
  } catch (error) {
    if (!(error instanceof Enough)) throw error;
  }
  return { lead: best, outOfTime: Date.now() > deadline };
}

const sequenceOf = ({ script: { start, events } }: Lead): Sequence => ({ start, events });

function bringsInMore(candidate: PlayedScript, current: PlayedScript): boolean {
  const present = ingredientsOf(current.steps);
  return [...ingredientsOf(candidate.steps)].some((name) => !present.has(name));
}

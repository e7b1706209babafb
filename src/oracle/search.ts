import type { RunQueue } from "../campaign/run-queue.js";
import { Examiner } from "./examiner.js";
import type { Case } from "./explain.js";
import { investigate } from "./investigate.js";
import { type Link, linkToCommand } from "./link/link.js";
import { playRuns } from "./play-runs.js";
import { familiarOf, leadOf, shrink } from "./shrink.js";
import { type Familiar, familiarOfFinding, isAlike } from "./signature.js";
import { emptyTally, type Tally } from "./tally.js";
import { startToSend, type Terms } from "./terms.js";

/** Each death costs restarts and each hang a timeout, so --keep-going bears only so many. */
const PATIENCE = 40;
const COST = { difference: 0, error: 0, breach: 0, died: 1, hung: 20 };

export interface Brief {
  readonly terms: Terms;
  readonly seed: number;
  readonly known: readonly Familiar[];
  readonly keepGoing: boolean;
}

export interface Harvest {
  readonly tally: Tally;
  readonly cases: Case[];
  /** For each known failure, the runs that it cut short. */
  readonly met: number[];
  gaveUp: boolean;
}

export async function search(link: Link, brief: Brief, queue: RunQueue): Promise<Harvest> {
  const { known, keepGoing } = brief;
  const bench = { link, examiner: new Examiner(brief.terms) };
  const harvest: Harvest = { tally: emptyTally(), cases: [], met: known.map(() => 0), gaveUp: false };
  const familiar = keepGoing || known.length > 0 ? [...known] : undefined;
  let patience = PATIENCE;

  const recognises = (found: Familiar): boolean => {
    const index = familiar?.findIndex((each) => isAlike(each, found)) ?? -1;
    if (index >= 0 && index < known.length) (harvest.met[index] as number)++;
    return index >= 0;
  };

  await playRuns(bench, brief.seed, queue, harvest.tally, async (lead, next) => {
    if (keepGoing) patience -= COST[lead.failure.kind];
    if (!familiar) queue.stopAt(lead.run);
    let isFamiliar = false;
    if (familiar?.length && lead.failure.kind !== "breach") {
      await next;
      const shrunk = await shrink(bench, leadOf(lead.script, lead.failure), familiar);
      isFamiliar = recognises(familiarOf(shrunk.lead, bench.examiner.books));
    }
    const found = isFamiliar ? undefined : await investigate(bench, lead, familiar);
    const isNew = found && !recognises(familiarOfFinding(found.finding));
    if (isNew) {
      harvest.cases.push(found);
      familiar?.push(familiarOfFinding(found.finding));
    }
    harvest.gaveUp = keepGoing && (patience <= 0 || found?.finding.kind === "nondeterministic");
    const goesOn = !harvest.gaveUp && (keepGoing || !isNew);
    if (!goesOn) queue.stopAt(lead.run);
    return goesOn;
  });
  return harvest;
}

export interface WorkerJob extends Brief {
  readonly command: readonly string[];
  readonly timeoutMs: number;
}

/** What each worker does, with an engine process of its own. */
export async function searchInWorker(job: WorkerJob, queue: RunQueue): Promise<Harvest> {
  const link = linkToCommand(job.command, startToSend(job.terms.start), job.timeoutMs);
  try {
    return await search(link, job, queue);
  } finally {
    await link.close();
  }
}

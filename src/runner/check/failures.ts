import { type Lead, leadOf, withoutItsCause } from "../../compare/lead.js";
import { type Familiar, familiarOfFinding, isAlike } from "../../compare/signature.js";
import { runTrial } from "../../compare/trial.js";
import { within } from "../../transports/connection.js";
import { type Link, linkToCommand } from "../../transports/link.js";
import type { RunQueue } from "../campaign/run-queue.js";
import { countSteps, emptyTally, type Tally } from "../tally.js";
import { Examiner } from "./examiner.js";
import type { Case } from "./explain.js";
import { investigate } from "./investigate.js";
import { playRuns } from "./play-runs.js";
import { type Bench, familiarOf, shrink } from "./shrink.js";
import { startToSend, type Terms } from "./terms.js";

/** Each death costs restarts and each hang a timeout, so --keep-going bears only so many. */
const PATIENCE = 40;
const COST = { difference: 0, error: 0, breach: 0, died: 1, hung: 20 };
const MOST_RETRIES = 3;
const DRAIN_MS = 1000;

export interface Brief {
  readonly terms: Terms;
  readonly seed: number;
  readonly known: readonly Familiar[];
  readonly keepGoing: boolean;
}

export interface Harvest {
  readonly tally: Tally;
  readonly cases: Case[];
  /** For each known failure, how often it was met. */
  readonly met: number[];
  gaveUp: boolean;
}

class Search {
  readonly harvest: Harvest;
  /** The known failures and then the new ones, if the search has to tell one from another. */
  private readonly familiar: Familiar[] | undefined;
  private patience = PATIENCE;

  constructor(
    private readonly bench: Bench,
    private readonly brief: Brief,
  ) {
    const { known, keepGoing } = brief;
    this.harvest = { tally: emptyTally(), cases: [], met: known.map(() => 0), gaveUp: false };
    this.familiar = keepGoing || known.length > 0 ? [...known] : undefined;
  }

  /** A fault that comes early in most runs would mask the rest, so a run is played on without its cause. */
  async goesOnAfter(first: Lead, run: number): Promise<boolean> {
    const { link, examiner } = this.bench;
    let lead = first;
    for (let retries = 0; await this.bears(lead, run); retries++) {
      const mayRetry = retries < MOST_RETRIES && COST[lead.failure.kind] === 0 && lead.failure.at >= 0;
      const script = mayRetry ? examiner.admit(withoutItsCause(lead)) : undefined;
      if (!script) return true;
      const { failure } = await runTrial(await link.open(), script, { waitMs: link.timeoutMs });
      const judged = new Set(lead.script.events.slice(0, lead.failure.at + 1));
      const played = failure ? script.steps.slice(0, failure.at + 1) : script.steps;
      countSteps(
        this.harvest.tally,
        played.filter(({ event }) => !judged.has(event)),
      );
      if (!failure) return true;
      lead = { script, failure };
    }
    return false;
  }

  /** Notes one failure, and says whether the search may go on. */
  private async bears(lead: Lead, run: number): Promise<boolean> {
    const { bench, harvest, familiar } = this;
    const { keepGoing } = this.brief;
    if (keepGoing) this.patience -= COST[lead.failure.kind];
    const found = (await this.isFamiliar(lead)) ? undefined : await investigate(bench, { ...lead, run }, familiar);
    const isNew = found && !this.recognises(familiarOfFinding(found.finding));
    if (isNew) {
      harvest.cases.push(found);
      familiar?.push(familiarOfFinding(found.finding));
    }
    harvest.gaveUp = keepGoing && (this.patience <= 0 || found?.finding.kind === "nondeterministic");
    return !harvest.gaveUp && (keepGoing || !isNew);
  }

  private async isFamiliar({ script, failure }: Lead): Promise<boolean> {
    if (!this.familiar?.length || failure.kind === "breach") return false;
    const { lead } = await shrink(this.bench, leadOf(script, failure), this.familiar);
    return this.recognises(familiarOf(lead, this.bench.examiner.books));
  }

  private recognises(found: Familiar): boolean {
    const index = this.familiar?.findIndex((each) => isAlike(each, found)) ?? -1;
    if (index >= 0 && index < this.brief.known.length) (this.harvest.met[index] as number)++;
    return index >= 0;
  }
}

export async function search(link: Link, brief: Brief, queue: RunQueue): Promise<Harvest> {
  const bench = { link, examiner: new Examiner(brief.terms) };
  const searching = new Search(bench, brief);
  const mayGoOn = brief.keepGoing || brief.known.length > 0;
  await playRuns(bench, brief.seed, queue, searching.harvest.tally, async (lead, drained) => {
    if (mayGoOn) await drained;
    else {
      queue.stopAt(lead.run);
      // A surplus line in an earlier run makes this one look wrong, and shows only once the pipe is empty.
      await within(DRAIN_MS, drained);
      await link.requireSilence();
    }
    const goesOn = await searching.goesOnAfter(lead, lead.run);
    if (!goesOn) queue.stopAt(lead.run);
    return goesOn;
  });
  return searching.harvest;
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

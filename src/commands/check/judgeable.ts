import type { Scope } from "../../../properties/arbitraries/index.js";
import { Admission } from "../../../properties/arbitraries/scope/admission.js";
import type { Step } from "../../../properties/subject.js";
import { describeEvent } from "../../../spec/model/describe.prose.js";
import type { MarketEvent, Sequence } from "../../../spec/model/events.js";
import { declares, type Feature, featuresOf } from "../../../spec/model/features.js";
import { openReference, type Reference } from "../../engine/reference.js";
import { Examiner } from "../../runner/check/examiner.js";
import { termsOf } from "../../runner/check/terms.js";
import { LIMITS } from "../../text/limits.js";
import { type Hello, nameOf } from "../../transports/hello.js";

interface Judgeable {
  readonly steps: Step[];
  /** The first step from which a sound engine may differ from the reference. */
  readonly unsettled: { readonly at: number; readonly why: string } | undefined;
  /** Why the events after these steps cannot be sent. */
  readonly undeclared?: string;
}

/** The oracle asks for the book by itself, so a request for it in the file is at most a wait. */
const withoutBookRequests = (events: readonly MarketEvent[]): MarketEvent[] =>
  events.flatMap((event, at): MarketEvent[] => {
    if (event.type !== "book" && event.type !== "depth") return [event];
    return event.t > (events[at - 1]?.t ?? 0) ? [{ ...event, type: "clock" }] : [];
  });

/** Says of each event in turn whether the engine has declared it, and plays it if so. */
function playerFor(scope: Scope, { start, events }: Sequence): (event: MarketEvent) => Step | undefined {
  // A user's own file is not held to the small ids and books that are generated when no limit is declared.
  const limits = { maxIdLength: LIMITS.name, maxOrders: events.length, maxLevels: events.length, ...scope.limits };
  const { maxIdLength = 0, maxOrders = 0, maxLevels = 0, ...others } = limits;
  const isUnlimited =
    maxIdLength >= LIMITS.name && Math.min(maxOrders, maxLevels) >= events.length && Object.keys(others).length === 0;
  const isDeclared = (name: Feature): boolean => name === "book" || scope.features.has(name);
  const takesAnyOrder =
    isUnlimited && scope.rulebook.features.filter((name) => declares(undefined, name)).every(isDeclared);
  const books = new Map<string | undefined, { reference: Reference; admission: Admission }>();
  return (event) => {
    const reference = books.get(event.symbol)?.reference ?? openReference(start);
    const { admission = new Admission({ ...scope, limits, settledOnly: false }, start, reference) } =
      books.get(event.symbol) ?? {};
    books.set(event.symbol, { reference, admission });
    const isAdmitted = takesAnyOrder
      ? featuresOf(event, scope.rulebook).every((name) => isDeclared(name) || !scope.rulebook.features.includes(name))
      : admission.admits(event);
    if (!isAdmitted) return undefined;
    const step = reference.apply(event);
    admission.note(event);
    return step;
  };
}

export function judgeablePart({ start, events }: Sequence, hello: Hello): Judgeable {
  const { scope } = new Examiner(termsOf(start, hello));
  const play = playerFor(scope, { start, events });
  const corners = scope.rulebook.clauses.filter((clause) => clause.unsettled);
  const steps: Step[] = [];
  let unsettled: Judgeable["unsettled"];
  for (const event of withoutBookRequests(events)) {
    const place = (): string => `event ${steps.length + 1} (${describeEvent(event, start.params.quantityStep)})`;
    const step = play(event);
    if (!step) {
      const undeclared = `${place()} is outside the features or limits that ${nameOf(hello)} declares`;
      return { steps, unsettled, undeclared };
    }
    const corner = corners.find(({ id }) => step.clauses.includes(id));
    if (corner) {
      unsettled ??= { at: steps.length, why: `${place()} reaches ${corner.id}, which the sources leave unsettled` };
    }
    steps.push(step);
  }
  return { steps, unsettled };
}

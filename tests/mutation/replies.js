import { createHash } from "node:crypto";

// Playing a sequence on the engine alone costs a tenth of generating and judging it, and shows which cases a mutant
// changes. That only chooses which to try first: a mutant is caught by a test that fails, never by a changed reply.

export const digestOf = (value) => createHash("sha1").update(JSON.stringify(value)).digest("base64");

/** The reply to each event, and then what is left. */
export function repliesTo({ start, events }, project) {
  const replies = [];
  try {
    const reference = project.load("src/engine/reference.ts").openReference(start);
    for (const event of events) {
      const { reports, clauses } = reference.apply(event);
      replies.push([reports, clauses]);
    }
    replies.push([reference.book(), reference.live().map(({ states, timer }) => [states, timer])]);
  } catch (error) {
    replies.push(String(error));
  }
  return replies;
}

/** What a survivor changes, for whoever must write the property that is missing. */
export function firstChange(sequence, sound, mutated) {
  const [before, after] = [sound, mutated].map((project) => repliesTo(sequence, project));
  const at = before.findIndex((reply, each) => digestOf(reply) !== digestOf(after[each] ?? null));
  return { start: sequence.start, event: sequence.events[at], before: before[at], after: after[at] };
}

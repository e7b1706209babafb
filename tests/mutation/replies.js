import { createHash } from "node:crypto";

// Playing a sequence on the engine alone costs a tenth of generating and judging it, and shows which cases a mutant
// changes. That only chooses which to try first: a mutant is caught by a test that fails, never by a changed reply.

export const digestOf = (value) => createHash("sha1").update(JSON.stringify(value)).digest("base64");

/** The reply to each event, and then the book and the states that are left. */
export function repliesTo({ start, events }, project) {
  const replies = [];
  try {
    const reference = project.load("src/engine/reference.ts").openReference(start);
    for (const event of events) {
      const { reports, clauses } = reference.apply(event);
      replies.push({ reports, clauses: [...new Set(clauses)].sort() });
    }
    replies.push({ reports: reference.book(), clauses: reference.live().map(({ states, timer }) => [states, timer]) });
  } catch (error) {
    replies.push({ reports: String(error), clauses: [] });
  }
  return replies;
}

export const digestsOf = (replies) => ({
  reports: digestOf(replies.map(({ reports }) => reports)),
  clauses: digestOf(replies.map(({ clauses }) => clauses)),
});

/** What a survivor changes, for whoever must write the property that is missing. */
export function firstChange(sequence, sound, mutated) {
  const [before, after] = [sound, mutated].map((project) => repliesTo(sequence, project));
  const at = before.findIndex((reply, each) => digestOf(reply) !== digestOf(after[each] ?? null));
  return { start: sequence.start, event: sequence.events[at], before: before[at], after: after[at] };
}

import type { OutputOptions } from "../../render/verdict/present.js";
import { presentProperties } from "../../render/verdict/verify.js";
import { wrapped } from "../../text/layout.js";
import { counted } from "../../text/limits.js";
import type { Covered, Exploration } from "./explore.js";

const WIDTH = 116;

const sizeOf = ({ sequences, states, events }: Covered | Exploration): string =>
  `${counted(sequences, "sequence")}, ${counted(states, "state")}, ${counted(events, "event")} judged`;

function alphabetLines(covered: Covered): string[] {
  const { name, side, params, opening, letters } = covered;
  if (side === "sell") return [`  its mirror image: ${sizeOf(covered)}`];
  const settings = Object.entries(params).map(([key, value]) => `, ${key}=${JSON.stringify(value)}`);
  return [
    "",
    `Alphabet "${name}"${settings.join("")}`,
    ...(opening.length > 0 ? wrapped(`  after: ${opening.join("; ")}`, WIDTH, "    ") : []),
    ...wrapped(`  ${counted(letters.length, "letter")}: ${letters.join("; ")}`, WIDTH, "    "),
    `  as written: ${sizeOf(covered)}`,
  ];
}

function wordsOf(exploration: Exploration): { headline: string; notes: string[] } {
  const { verdict, rulebook, depth, depthCovered, invariants } = exploration;
  const held = `${rulebook}: ${counted(invariants.length, "invariant")} held on every sequence of up to ${counted(depthCovered, "letter")} of each alphabet.`;
  const size = `${sizeOf(exploration)}.`;
  if (verdict === "held") return { headline: held, notes: [size] };
  const headline =
    depthCovered < depth
      ? `Depth ${depth} was not reached, because it could need more states than --max-states lets it hold in memory.`
      : "Nothing traded: raise --depth.";
  return { headline, notes: [held, size] };
}

export function presentExploration(
  exploration: Exploration,
  options: OutputOptions & { out: string },
): Promise<number> {
  const { verdict, rulebook, alphabets, clauses, neverFired } = exploration;
  const reached = Object.keys(clauses).filter((id) => clauses[id]);
  const list = (title: string, ids: readonly string[]): string[] =>
    wrapped(`${title} (${ids.length}): ${ids.join(", ") || "none"}`, WIDTH, "  ");
  const table = [
    ...alphabets.flatMap(alphabetLines).slice(1),
    "",
    ...list("Clauses reached", reached),
    ...list("Clauses not reached, and so not checked", neverFired),
  ];
  const json = { version: 1, command: "explore", ...exploration };
  return presentProperties(
    { command: "explore", verdict, subject: rulebook, table, ...wordsOf(exploration) },
    json,
    options,
  );
}

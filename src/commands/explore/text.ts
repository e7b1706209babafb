import { describeEvent, describeTime } from "../../../spec/model/describe.prose.js";
import { describeStart } from "../../protocol/encode.js";
import { wrapped } from "../../text/layout.js";
import { counted } from "../../text/limits.js";
import type { Covered, Exploration } from "./explore.js";
import type { Breach } from "./walk.js";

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

function breachLines(rulebook: string, { invariant, clause, message, sequence }: Breach): string[] {
  return [
    `✗ ${rulebook} breaks ${invariant}${clause ? `   [${clause}]` : ""}`,
    "",
    `  ${describeStart(sequence.start)}`,
    ...sequence.events.map(
      (event, at) => `  ${String(at + 1).padStart(2)}  ${describeTime(event.t)}  ${describeEvent(event)}`,
    ),
    "",
    `  ${message}`,
    "",
  ];
}

function verdictLines(exploration: Exploration): string[] {
  const { verdict, rulebook, depth, depthCovered, invariants } = exploration;
  const covered = `${counted(invariants.length, "invariant")} held on every sequence of up to ${counted(depthCovered, "letter")}`;
  const summary = [`${rulebook}: ${covered} of each alphabet.`, `  ${sizeOf(exploration)}.`];
  if (verdict === "held") return [`✓ ${summary[0]}`, ...summary.slice(1)];
  const reason =
    depthCovered < depth
      ? `Depth ${depth} was not reached, because it could need more states than --max-states lets it hold in memory.`
      : "Nothing traded: raise --depth.";
  return [`? ${reason}`, `  ${summary[0]}`, ...summary.slice(1)];
}

export function explorationLines(exploration: Exploration): string[] {
  const { rulebook, alphabets, clauses, neverFired, breach } = exploration;
  if (breach) return breachLines(rulebook, breach);
  const reached = Object.keys(clauses).filter((id) => !neverFired.includes(id));
  const list = (title: string, ids: readonly string[]): string[] =>
    wrapped(`${title} (${ids.length}): ${ids.join(", ") || "none"}`, WIDTH, "  ");
  return [
    ...alphabets.flatMap(alphabetLines).slice(1),
    "",
    ...list("Clauses reached", reached),
    ...list("Clauses not reached, and so not checked", neverFired),
    "",
    ...verdictLines(exploration),
  ];
}
